package org.sonde.ui.internal.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.sonde.options.Node;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;

/** Offers the keys and values that fit at the caret. */
public final class Completions implements IContentAssistProcessor {
    private static final Pattern LAW = Pattern.compile("\\blaw:\\s*([\\w-]+)");

    private final Supplier<StudyText> study;

    /** {@code study} gives the last text that could be parsed. */
    public Completions(Supplier<StudyText> study) {
        this.study = study;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return after(viewer.getDocument().get().substring(0, offset)).toArray(ICompletionProposal[]::new);
    }

    /** The proposals for a caret at the end of some text. */
    public List<ICompletionProposal> after(String before) {
        CaretContext caret = CaretContext.at(before);
        StudyKeys keys = new StudyKeys(
                study.get(),
                LAW.matcher(before.substring(Math.max(0, before.lastIndexOf("- "))))
                        .results()
                        .map(law -> law.group(1))
                        .findFirst());
        Map<String, String> words = new LinkedHashMap<>();
        if (!caret.inValue()) {
            keys.optionsIn(caret.keys()).forEach(option -> words.put(option.name() + ": ", option.help()));
        } else if (!caret.keys().isEmpty()) {
            keys.valuesOf(caret.keys()).forEach(value -> words.put(YamlWriter.flow(Node.of(value)), ""));
        }
        int typed = caret.typed().length();
        return words.entrySet().stream()
                .filter(word -> word.getKey().regionMatches(true, 0, caret.typed(), 0, typed))
                .<ICompletionProposal>map(word -> new CompletionProposal(
                        word.getKey(),
                        before.length() - typed,
                        typed,
                        word.getKey().length(),
                        null,
                        word.getKey().replaceFirst(": $", ""),
                        null,
                        word.getValue().isEmpty()
                                ? null
                                : word.getValue().replace("&", "&amp;").replace("<", "&lt;")))
                .toList();
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
