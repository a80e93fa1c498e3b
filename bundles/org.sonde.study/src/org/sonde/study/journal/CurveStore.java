package org.sonde.study.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.sonde.design.Curve;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.options.Node;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.AtomicFiles;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.CurveFiles;
import org.sonde.study.text.Json;

/**
 * The long curves of a journal, in files beside it, so that neither it nor the memory grows with their points. A file
 * holds one series. Its name is a digest of that, so runs with the same abscissa share a file, and ends with its
 * CRC-32.
 */
record CurveStore(Path studyFolder) {
    private static final ValueType<String> NAME =
            ValueTypes.TEXT.where(name -> name.matches("\\p{XDigit}+-\\p{XDigit}{8}"), "a digest");

    static boolean takes(Curve curve) {
        return curve.size() > CurveFiles.MOST_POINTS_IN_MEMORY;
    }

    /** The same curves, of which the long ones are now read from disk when they are needed. */
    List<Curve> keep(List<Curve> curves) throws IOException {
        List<Curve> kept = new ArrayList<>();
        for (Curve curve : curves) {
            kept.add(takes(curve) ? read(Node.of(write(curve))).orElseThrow() : curve);
        }
        return kept;
    }

    /** Writes a curve's files, and returns the keys by which a record refers to them. */
    Map<String, Object> write(Curve curve) throws IOException {
        return Json.object(
                "points",
                curve.size(),
                "from",
                curve.start(),
                "to",
                curve.end(),
                "x-file",
                write(curve.x()),
                "y-file",
                write(curve.y()));
    }

    private String write(double[] series) throws IOException {
        byte[] bytes = CurveRecord.bytesOf(series);
        String name = new Fingerprint().add(bytes).finish() + "-" + checksum(bytes);
        if (!Files.exists(file(name)) || !name.endsWith(checksum(Files.readAllBytes(file(name))))) {
            Files.createDirectories(folder());
            AtomicFiles.write(file(name), bytes);
            Journal.forceEntries(folder());
        }
        return name;
    }

    /** Empty if the keys hold the curve itself. */
    Optional<Curve> read(Node keys) {
        return Fields.optional(keys, "points", Fields.COUNT).map(size -> {
            String x = Fields.field(keys, "x-file", NAME);
            String y = Fields.field(keys, "y-file", NAME);
            return Curve.onDemand(
                    size,
                    Fields.field(keys, "from", ValueTypes.NUMBER),
                    Fields.field(keys, "to", ValueTypes.NUMBER),
                    () -> Curve.path(series(x), series(y)));
        });
    }

    private double[] series(String name) {
        try {
            byte[] bytes = Files.readAllBytes(file(name));
            if (!name.endsWith(checksum(bytes))) {
                throw new IOException("It does not match its checksum");
            }
            return CurveRecord.valuesOf(bytes);
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot read " + file(name) + ", which holds a curve of the journal: " + FileErrors.reason(error)
                            + ".",
                    "Restore it from a backup. Or move the journal away, and sonde run reads the runs from their folders.");
        }
    }

    private Path folder() {
        return studyFolder.resolve("curves");
    }

    private Path file(String name) {
        return folder().resolve(name);
    }

    private static String checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
