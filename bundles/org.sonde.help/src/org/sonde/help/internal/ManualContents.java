package org.sonde.help.internal;

import java.util.stream.Stream;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.help.AbstractTocProvider;
import org.eclipse.help.IToc;
import org.eclipse.help.ITocContribution;
import org.eclipse.help.ITopic;
import org.eclipse.help.IUAElement;
import org.jspecify.annotations.Nullable;

/** The manual's table of contents, in a host's Help. */
public final class ManualContents extends AbstractTocProvider {
    @Override
    public ITocContribution[] getTocContributions(String locale) {
        return new ITocContribution[] {new Book(locale)};
    }

    private record Page(String name) implements ITopic {
        @Override
        public String getHref() {
            return "/" + Manual.BUNDLE + "/" + name;
        }

        @Override
        public String getLabel() {
            return Manual.title(name);
        }

        @Override
        public ITopic[] getSubtopics() {
            return new ITopic[0];
        }

        @Override
        public IUAElement[] getChildren() {
            return getSubtopics();
        }

        @Override
        public boolean isEnabled(IEvaluationContext context) {
            return true;
        }
    }

    private record Book(String locale) implements ITocContribution, IToc {
        @Override
        public String getId() {
            return "/" + Manual.BUNDLE + "/toc.xml";
        }

        @Override
        public String getHref() {
            return getId();
        }

        @Override
        public String getLabel() {
            return Manual.title(Manual.FIRST_PAGE);
        }

        @Override
        public IToc getToc() {
            return this;
        }

        @Override
        public ITopic[] getTopics() {
            return Manual.pages().stream().map(Page::new).toArray(ITopic[]::new);
        }

        @Override
        public IUAElement[] getChildren() {
            return getTopics();
        }

        /** With no address, the book's own page is meant. */
        @Override
        public @Nullable ITopic getTopic(@Nullable String href) {
            return href == null
                    ? new Page(Manual.FIRST_PAGE)
                    : Stream.of(getTopics())
                            .filter(topic -> topic.getHref().equals(href))
                            .findFirst()
                            .orElse(null);
        }

        @Override
        public boolean isEnabled(IEvaluationContext context) {
            return true;
        }

        @Override
        public boolean isPrimary() {
            return true;
        }

        @Override
        public String getLocale() {
            return locale;
        }

        @Override
        public String getContributorId() {
            return Manual.BUNDLE;
        }

        @Override
        public @Nullable String getCategoryId() {
            return null;
        }

        @Override
        public String getLinkTo() {
            return "";
        }

        @Override
        public String[] getExtraDocuments() {
            return new String[0];
        }
    }
}
