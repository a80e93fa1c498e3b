package org.sonde.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.solver.SolverAdapter;
import org.sonde.study.file.StudyFile;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.ExplorePerspective;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.ContributionForm;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.form.GoalForm;
import org.sonde.ui.internal.form.LauncherForm;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.preferences.Preferences;
import org.sonde.ui.internal.preferences.RecentStudies;
import org.sonde.ui.internal.rename.StudyChange;
import org.sonde.ui.internal.run.EarlierRuns;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Forms and the source of a study, over one document. */
public final class StudyEditor extends MultiPageEditorPart implements IGotoMarker {
    private static final int REFRESH_PERIOD = 700;

    private final SourcePage source = new SourcePage(this::lastParsed);
    private final List<Composite> forms = new ArrayList<>();
    private Path file = Path.of("");
    private Optional<RunBar> bar = Optional.empty();
    private Optional<Draft> draft = Optional.empty();
    private Optional<Refactorings> refactorings = Optional.empty();
    private Runnable check = () -> {};
    private Consumer<Feedback> tell = feedback -> {};

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        try {
            if (input instanceof FileStoreEditorInput outside) {
                super.init(site, new FileEditorInput(StudyResources.resourceOf(Path.of(outside.getURI()))));
            } else if (input instanceof IFileEditorInput inside
                    && inside.getFile().getLocation() != null) {
                super.init(site, input);
            } else {
                throw new PartInitException(Messages.text("editor.studyMustBe"));
            }
        } catch (CoreException failure) {
            throw new PartInitException(failure.getStatus());
        }
        setPartName(input.getName());
        file = resource().getLocation().toFile().toPath();
        RecentStudies.add(file);
        Preferences.applyThreads();
    }

    /** The editor that a command is for: the active one, or while the user explores, that of the study in the views. */
    public static Optional<StudyEditor> current() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .flatMap(page -> ExplorePerspective.isShown(page)
                        ? shownIn(page)
                        : Optional.ofNullable(page.getActiveEditor())
                                .filter(StudyEditor.class::isInstance)
                                .map(StudyEditor.class::cast));
    }

    private static Optional<StudyEditor> shownIn(IWorkbenchPage page) {
        return Stream.of(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(StudyEditor.class::isInstance)
                .map(StudyEditor.class::cast)
                .filter(editor -> StudyFeed.INSTANCE.file().equals(Optional.of(editor.file)))
                .findFirst();
    }

    /** The editor of the study that the views show. Refuses if it has been closed. */
    public static StudyEditor ofViews() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> shownIn(page).stream())
                .findFirst()
                .orElseThrow(
                        () -> Place.NOWHERE.refuse(Messages.text("editor.closed"), Messages.text("editor.openIt")));
    }

    /** Saves the study and runs it. {@code decided} is what the user has said about the earlier runs. */
    public void run(Optional<EarlierRuns.Decision> decided) {
        bar.orElseThrow().run(decided);
    }

    /** Changes the study as one step of undo, and saves it. */
    public void save(StudyText next) {
        draft.orElseThrow().replace(next);
        doSave(new NullProgressMonitor());
    }

    /** Changes the study, and shows the form of one of its questions. */
    public void edit(StudyText next, String question) {
        draft.orElseThrow().replace(next);
        draft.orElseThrow().turnTo(question);
        ExplorePerspective.show(getSite().getPage(), false);
        getSite().getPage().activate(this);
        setActivePage(0);
    }

    public Path file() {
        return file;
    }

    /** The study as it stands in the editor. Refuses one that is not YAML. */
    public StudyText text() {
        return new StudyText(file, source.document().get());
    }

    /** Changes the study and its templates, and saves them. */
    public void apply(StudyChange change) {
        refactorings.orElseThrow().apply(change);
        doSave(new NullProgressMonitor());
    }

    /** Asks to save the other editors, since one may hold a template. Returns false if the user cancels. */
    public boolean saveTemplates() {
        IWorkbenchPage page = getSite().getPage();
        return Stream.of(page.getDirtyEditors()).allMatch(other -> other == this || page.saveEditor(other, true));
    }

    RunBar bar() {
        return bar.orElseThrow();
    }

    ITextEditor source() {
        return source;
    }

    private StudyText lastParsed() {
        return draft.orElseThrow().text();
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        bar = Optional.of(new RunBar(parent, this, file));

        Composite pages = Widgets.growing(new Composite(parent, SWT.NONE), 0);
        pages.setLayout(new FillLayout());
        tell = new Notice(parent, Messages.text("editor.problems"))::show;
        return pages;
    }

    @Override
    protected void createPages() {
        try {
            setPageText(addPage(source, getEditorInput()), Messages.text("editor.source"));
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
        Background checking = new Background(getContainer(), Messages.text("editor.checkingStudy"));
        check = () -> {
            IFile resource = resource();
            String text = source.document().get();
            checking.request(
                    Background.WHILE_TYPING,
                    () -> {
                        Problems problems = Problems.of(file, () -> new StudyText(file, text));
                        problems.mark(resource);
                        return problems.feedback();
                    },
                    tell);
        };
        createForms();
        followFile();
        getSite().getService(IContextService.class).activateContext(Ids.EDITING_CONTEXT);
        source.addPropertyListener((part, property) -> {
            if (!source.getEditorInput().equals(getEditorInput())) {
                UiThread.later(getContainer(), this::reopen);
            }
        });

        StudyFeed.INSTANCE.follow(file);
        StudyFeed.INSTANCE.listen(getContainer(), viewState -> {
            if (viewState.current() && viewState.file().equals(Optional.of(file))) {
                check.run();
            }
        });
    }

    /**
     * Another program may change the file, and Run reads the file. Eclipse reloads an editor that has no changes of its
     * own.
     */
    private void followFile() {
        Job refreshing = Job.createSystem(Messages.text("editor.refreshingStudy"), (ICoreRunnable) monitor -> {
            if (!resource().isSynchronized(IResource.DEPTH_ZERO) && Files.exists(file)) {
                resource().refreshLocal(IResource.DEPTH_ZERO, monitor);
            }
        });
        UiThread.repeat(getContainer(), REFRESH_PERIOD, refreshing::schedule);
    }

    private void createForms() {
        DocumentLink link = new DocumentLink(source.document(), file, getContainer(), parses -> {
            // A form over a text that does not parse would show, and write back, an older one.
            forms.forEach(form -> form.setVisible(parses));
            check.run();
        });
        Draft edited = link.draft();
        Refactorings edits = new Refactorings(this, getContainer(), source.document(), link);
        draft = Optional.of(edited);
        refactorings = Optional.of(edits);
        addForm("goal", Messages.text("editor.goal"), form -> GoalForm.create(form, edited));
        addForm(
                "inputs",
                Messages.text("editor.inputs"),
                form -> new VariablesForm(form, edited, StudyParts.INPUTS, edits));
        addForm(
                "outputs",
                Messages.text("editor.outputs"),
                form -> new VariablesForm(form, edited, StudyParts.OUTPUTS, edits));
        addForm("solver", Messages.text("editor.solver"), form -> {
            Predicate<Option<?>> first = option ->
                    option.required() || List.of("command", "templates").contains(option.name());
            ContributionForm<SolverAdapter> solver = new ContributionForm<>(form, edited, Contributed.SOLVER)
                    .list(Messages.text("editor.solver"), any -> true)
                    .options(form, first);
            Widgets.folded(
                    form, Messages.text("editor.moreOptions"), content -> solver.options(content, first.negate()));
        });
        addForm("launcher", Messages.text("editor.whereRunsGo"), form -> LauncherForm.create(form, edited));
        forms.forEach(form -> form.setVisible(link.parses()));
        setActivePage(link.parses() ? 0 : forms.size());
        check.run();
    }

    private void addForm(String topic, String title, Consumer<Composite> filling) {
        Composite page = new Composite(getContainer(), SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        Composite content = Widgets.scrolled(page);
        Widgets.help(page, topic);
        addPage(forms.size(), page);
        setPageText(forms.size(), title);
        forms.add(content.getParent());
        Widgets.whenShown(page, () -> filling.accept(content));
    }

    /** The file has moved, and its paths and its runs are relative to its place. */
    private void reopen() {
        if (!isDirty() && source.getEditorInput() instanceof IFileEditorInput moved) {
            IWorkbenchPage page = getSite().getPage();
            page.closeEditor(this, false);
            Path runs = StudyFile.defaultFolder(file);
            if (Files.isDirectory(runs) && !moved.getFile().isLinked()) {
                MessageDialog.openWarning(
                        page.getWorkbenchWindow().getShell(),
                        Messages.text("editor.runsWereNot"),
                        Widgets.literal(Messages.text(
                                "editor.studyRunsAre",
                                runs,
                                StudyFile.defaultFolder(
                                        moved.getFile().getLocation().toFile().toPath()),
                                StudyJob.of(file).isPresent() ? Messages.text("editor.firstStopStudy") : "")));
            }
            try {
                IDE.openEditor(page, moved.getFile(), Ids.EDITOR);
            } catch (PartInitException failure) {
                StatusManager.getManager().handle(failure, Ids.BUNDLE);
            }
        }
    }

    private IFile resource() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    @Override
    public void setFocus() {
        super.setFocus();
        StudyFeed.INSTANCE.follow(file);
        // A template or a program may have been fixed meanwhile.
        check.run();
    }

    @Override
    public void gotoMarker(IMarker marker) {
        setActiveEditor(source);
        IDE.gotoMarker(source, marker);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        source.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("A study's paths and runs are tied to its place");
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void dispose() {
        if (bar.isPresent() && isDirty()) {
            // The markers are those of a text that is being thrown away.

            IFile resource = resource();
            Job.createSystem(Messages.text("editor.checkingStudy"), (ICoreRunnable) monitor ->
                            Problems.of(file, () -> StudyText.read(file)).mark(resource))
                    .schedule();
        }
        super.dispose();
    }
}
