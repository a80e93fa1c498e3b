package org.sonde.ui.internal.source;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.sonde.ui.internal.widgets.Theme;
import org.sonde.ui.internal.widgets.Widgets;

/** Finds the comments, quoted texts, keys and numbers in some lines. */
final class YamlScanner implements ITokenScanner {
    /** A quote or a key starts only where a value or an entry can. Its groups are in the order of the colours. */
    static final Pattern TOKEN = Pattern.compile("(?m)((?<!\\S)#.*)"
            + "|(?<![^\\s\\[{,])(?:('(?:[^'\\r\\n]|'')*+'?|\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"?)"
            + "|([^\\s\\[\\]{},:#'\"]++)(?=:(?:\\s|$))"
            + "|([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(?![^\\s\\]},]))");

    private static final int[] ON_LIGHT = {0x6A737D, 0x1A7F37, 0x0B5394, 0xB34700};
    private static final int[] ON_DARK = {0x9DA5B0, 0x8FD19E, 0x7CC4F5, 0xF5B074};

    private final Supplier<Theme> theme;
    private Matcher tokens = TOKEN.matcher("");
    private int[] colours = ON_LIGHT;
    private boolean ahead;
    private int start;
    private int end;
    private int last;

    YamlScanner(Supplier<Theme> theme) {
        this.theme = theme;
    }

    @Override
    public void setRange(IDocument document, int offset, int length) {
        tokens = TOKEN.matcher(document.get()).useTransparentBounds(true).region(offset, offset + length);
        colours = theme.get().isDark() ? ON_DARK : ON_LIGHT;
        ahead = tokens.find();
        start = offset;
        end = offset;
        last = offset + length;
    }

    @Override
    public IToken nextToken() {
        start = end;
        if (start >= last) {
            return Token.EOF;
        }
        if (!ahead || tokens.start() > start) {
            end = ahead ? tokens.start() : last;
            return new Token(null);
        }
        int kind = IntStream.range(0, colours.length)
                .filter(group -> tokens.start(group + 1) >= 0)
                .findFirst()
                .orElseThrow();
        end = tokens.end();
        ahead = tokens.find();
        return new Token(new TextAttribute(Widgets.colour(colours[kind])));
    }

    @Override
    public int getTokenOffset() {
        return start;
    }

    @Override
    public int getTokenLength() {
        return end - start;
    }
}
