package org.sonde.help.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.eclipse.help.IHelpContentProducer;
import org.jspecify.annotations.Nullable;

/** Gives Eclipse's Help the pages. It finds the pictures by itself. */
public final class ManualPages implements IHelpContentProducer {
    @Override
    public @Nullable InputStream getInputStream(String bundle, String href, Locale locale) {
        return Manual.html(href.replaceFirst("[?#].*", ""), "")
                .map(html -> new ByteArrayInputStream(html.getBytes(StandardCharsets.UTF_8)))
                .orElse(null);
    }
}
