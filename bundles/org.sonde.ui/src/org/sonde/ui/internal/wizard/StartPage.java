package org.sonde.ui.internal.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sonde.study.FreeName;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.form.OptionRows;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** What to start from, and the study's name and folder. */
final class StartPage extends CheckedPage {
    private static final int LONGEST_STEM = 60;
    private static final int COLUMNS = 3;
    private static final Route NAME = Route.of("name");

    private final Optional<String> firstExample;
    private final Map<Optional<Example>, NewStudy> setAside = new HashMap<>();
    private Optional<Example> chosen = Optional.empty();
    private String folder = "";
    private String suggested = "";

    StartPage(Wiring wiring, Optional<String> firstExample) {
        super("wizardStart", Messages.text("wizard.start"), Messages.text("wizard.wireYourOwn"), wiring);
        this.firstExample = firstExample;
    }

    @Override
    void createContent(Composite parent) {

        List<Example> examples = Example.all();
        Optional<Example> first = examples.stream()
                .filter(example -> firstExample.equals(Optional.of(example.name())))
                .findFirst();
        Composite radios = Widgets.grid(parent, COLUMNS);
        Label about = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("wizard.aboutChoice"));
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(offer(radios, about, Optional.empty(), first));
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .indent(22, 0)
                .hint(60, SWT.DEFAULT)
                .applyTo(Widgets.paragraph(radios, Messages.text("wizard.openYourDeckPoint")));
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .indent(0, 14)
                .applyTo(Widgets.heading(radios, Messages.text("wizard.example")));
        examples.forEach(example -> offer(radios, about, Optional.of(example), first));
        startFrom(first);

        Control separator = Widgets.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        OptionRows.of(parent, wiring.draft(), Route.of()).add(StudyParts.generalKeys(), "name"::equals);
        Composite row = OptionRows.row(parent, Messages.text("wizard.folder"), 3);
        Text field = Widgets.text(row, Messages.text("wizard.folder"));
        Widgets.button(row, Messages.text("wizard.browse"), () -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setText(Messages.text("wizard.chooseStudyFolder"));
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
        // The description's height varies, and must not move the fields.
        separator.moveBelow(row);
        radios.moveBelow(separator);
        about.moveBelow(radios);
        ((GridData) radios.getLayoutData()).verticalIndent = 8;
        ((GridData) about.getLayoutData()).verticalIndent = 8;
        field.addListener(SWT.Modify, event -> {
            folder = field.getText().strip();
            relocate();
            recheck();
        });
        wiring.draft().listen(field, () -> {
            if (folder.equals(suggested) && !suggested.equals(suggestion())) {
                suggested = suggestion();
                field.setText(suggested);
            }
            relocate();
        });
    }

    /** The study file to write; nothing if the folder is no full path. */
    Optional<Path> file() {
        try {
            return Optional.of(Path.of(
                                    folder.replaceFirst(
                                            "^~(?=$|[/\\\\])",
                                            Matcher.quoteReplacement(System.getProperty("user.home"))),
                                    stem() + ".study.yaml")
                            .normalize())
                    .filter(Path::isAbsolute)
                    .filter(any -> !folder.isEmpty());
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        Optional<Path> target = file();
        return () -> {
            if (newStudy.text().word(NAME).isEmpty()) {
                return Feedback.prompt(Messages.text("wizard.giveStudyName"));
            }
            return target.map(file -> check(file, newStudy))
                    .orElse(Feedback.error(Messages.text("wizard.giveFullPathFolder")));
        };
    }

    private static Feedback check(Path file, NewStudy newStudy) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Feedback.error(Messages.text("wizard.existsAlreadyChoose", file));
        }
        Path existing = Stream.iterate(file, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(file);
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            return Feedback.error(Messages.text("wizard.notFolderYou", existing));
        }
        Feedback example = !newStudy.origin().example()
                ? Feedback.NONE
                : Feedback.of(() ->
                        Feedback.of(Feedback.Level.WARNING, newStudy.check().warnings()));
        return example.text().isEmpty()
                ? Feedback.note(Messages.text(
                        "wizard.studyWillBe",
                        file,
                        newStudy.origin().example() ? Messages.text("wizard.finishRunsNext") : ""))
                : Feedback.warning(example.text());
    }

    private Button offer(Composite parent, Label description, Optional<Example> example, Optional<Example> first) {
        String about = example.map(Example::about).orElse("");
        Button radio = Widgets.wide(Widgets.named(
                new Button(parent, SWT.RADIO),
                example.map(known -> Messages.text("wizard.example2", known.name()))
                        .orElse(Messages.text("wizard.mySolver"))));
        radio.setText(Widgets.literal(example.map(Example::name).orElse(Messages.text("wizard.mySolver"))));
        radio.setSelection(example.equals(first));
        if (example.equals(first)) {
            Widgets.retext(description, about);
        }
        radio.addListener(SWT.Selection, event -> {
            if (radio.getSelection()) {
                Widgets.retext(description, about);
                startFrom(example);
            }
        });
        return radio;
    }

    private void startFrom(Optional<Example> example) {
        setAside.put(chosen, wiring.newStudy());
        chosen = example;
        wiring.restore(setAside.computeIfAbsent(
                example, fresh -> NewStudy.of(fresh.orElseThrow().text(), true, wiring.staging())));
    }

    /** The paths that the user types are relative to the study's folder. */
    private void relocate() {
        if (chosen.isEmpty()) {
            file().ifPresent(file -> wiring.draft().edit(text -> new StudyText(file, text.text())));
        }
    }

    private String suggestion() {
        return FreeName.in(StudyResources.workspaceFolder(), stem(), "").toString();
    }

    /** The name in letters that every file system and shell takes. */
    private String stem() {
        String plain = Normalizer.normalize(wiring.draft().word(NAME), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "study" : stem;
    }
}
