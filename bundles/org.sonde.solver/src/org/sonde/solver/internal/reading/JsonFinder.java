package org.sonde.solver.internal.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Optional;
import org.sonde.solver.RunFailedException;

/** The value at a JSON pointer (RFC 6901), or each item of the list there, in each document of the file. */
public record JsonFinder(JsonPointer pointer) implements Finder {
    /** Python writes NaN and Infinity, which must fail the run only if they are what is read. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Lines.LONGEST)
                    .build())
            .build();

    /** The pointer of the value that covers an offset; nothing if the text is not JSON. */
    public static Optional<String> pointerAt(String text, int offset) {
        Optional<String> found = Optional.empty();
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isNumeric() && parser.currentTokenLocation().getCharOffset() == offset) {
                    String pointer = parser.getParsingContext().pathAsPointer().toString();
                    found = Optional.of(pointer).filter(any -> !pointer.isEmpty());
                }
            }
            return found;
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    @Override
    public void search(Lines lines, Notation notation, Taker taker) throws IOException, RunFailedException {
        try (JsonParser parser = FACTORY.createParser(lines.reader())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() && isWanted(parser.getParsingContext())) {
                    String text = parser.getText();
                    if (!taker.take(new Found(
                            parser.currentTokenLocation().getLineNr(),
                            parser.getParsingContext().pathAsPointer() + ": " + text,
                            () -> UnclearNumberException.unlessNumber(text, notation)))) {
                        return;
                    }
                }
            }
        } catch (JsonProcessingException malformed) {
            throw new IOException(
                    "It is not valid JSON"
                            + Optional.ofNullable(malformed.getLocation())
                                    .map(place -> " on line " + place.getLineNr())
                                    .orElse(""),
                    malformed);
        }
    }

    private boolean isWanted(JsonStreamContext context) {
        return leadsTo(context) || context.inArray() && leadsTo(context.getParent());
    }

    private boolean leadsTo(JsonStreamContext context) {
        return rest(context).filter(JsonPointer::matches).isPresent();
    }

    /** What is left of the pointer at a place; nothing if it leads elsewhere. */
    private Optional<JsonPointer> rest(JsonStreamContext context) {
        return context.inRoot()
                ? Optional.of(pointer)
                : rest(context.getParent())
                        .map(left -> context.inArray()
                                ? left.matchElement(context.getCurrentIndex())
                                : left.matchProperty(context.getCurrentName()));
    }

    @Override
    public String noun() {
        return "the pointer " + RunFailedException.quote(pointer.toString());
    }

    @Override
    public String signature() {
        return "pointer " + pointer;
    }
}
