package org.sonde.report.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;
import org.sonde.report.chart.Svg;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FmuPlatform;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.Programs;

/** Packs a model's C code as an FMU for co-simulation, after the FMI standard 2.0. */
final class FmuWriter {
    private static final int COMPILER_MINUTES = 10;

    private final ModelSource source;
    private final String prefix;
    private final List<Variable> variables = new ArrayList<>();
    private final String code;
    private final String guid;

    private record Variable(String name, String unit, String description) {}

    FmuWriter(ModelSource source, String prefix) {
        this.source = source;
        this.prefix = prefix;
        code = CWriter.write(source, prefix);
        guid = "{" + UUID.nameUUIDFromBytes(code.getBytes(StandardCharsets.UTF_8)) + "}";
        for (int j = 0; j < source.inputs.size(); j++) {
            variables.add(new Variable(
                    source.inputs.get(j).name(), source.inputs.get(j).unit(), source.describe(j)));
        }
        List<ModelSource.Result> numbers = source.results.subList(0, source.numbers);
        numbers.forEach(each -> variables.add(new Variable(each.name() + "_mean", each.unit(), source.accuracy(each))));
        numbers.forEach(each -> variables.add(
                new Variable(each.name() + "_sd", each.unit(), "the standard deviation of the prediction")));
        for (ModelSource.Result curve : source.curves()) {
            for (String suffix : List.of("_mean", "_sd")) {
                variables.addAll(Lists.of(
                        curve.size(),
                        i -> new Variable(
                                curve.name() + suffix + "[" + (i + 1) + "]",
                                curve.unit(),
                                "at " + curve.along() + " = " + Decimals.exact(curve.abscissa()[i]))));
            }
        }
        variables.add(new Variable("inside", "", "1 where the runs support the prediction, and 0 where it is a guess"));
    }

    /** The archive. It has a binary if this machine has a C compiler, and otherwise there is a warning. */
    byte[] write(Consumer<String> warnings) throws IOException, InterruptedException {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("modelDescription.xml", description());
        texts.put("sources/model.c", code);
        texts.put(
                "sources/fmu.c",
                CodeWriter.filled(
                        "fmu.c.in",
                        Map.of(
                                "PREFIX",
                                prefix,
                                "GUID",
                                guid,
                                "VARIABLES",
                                variables.size(),
                                "STARTS",
                                String.join(
                                        ", ", Lists.map(source.inputs, input -> Double.toString(input.nominal()))))));
        texts.put(
                "documentation/index.html",
                "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>" + Svg.escape(source.study.name())
                        + "</title>\n<pre>" + Svg.escape(String.join("\n", source.notes())) + "</pre>\n");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path folder = Files.createTempDirectory("sonde-fmu");
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : texts.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                Files.writeString(folder.resolve(Path.of(file.getKey()).getFileName()), file.getValue());
            }
            String binary = identifier() + FmuPlatform.here().ending();
            Optional<String> failure = compile(folder, binary);
            if (failure.isEmpty()) {
                zip.putNextEntry(new ZipEntry(FmuPlatform.here().binary(2, identifier())));
                Files.copy(folder.resolve(binary), zip);
            }
            failure.ifPresent(cause -> warnings.accept("The FMU has its sources, and no binary: " + cause));
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
        return bytes.toByteArray();
    }

    /** Returns why there is no binary, if there is none. */
    private static Optional<String> compile(Path folder, String binary) throws IOException, InterruptedException {
        Optional<Path> compiler = Stream.of("cc", "gcc", "clang")
                .flatMap(name -> Programs.onPath(name).stream())
                .findFirst();
        if (compiler.isEmpty()) {
            return Optional.of(
                    "none of cc, gcc and clang is on the PATH. Install one, or let your simulation tool compile the FMU.");
        }
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        compiler.get().toString(), "-std=c99", "-O2", "-shared", "-fPIC", "-o", binary, "fmu.c", "-lm")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            return process.waitFor(COMPILER_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of(compiler.get() + " failed"
                            + Logs.lastMessage(log)
                                    .map(line -> ", saying " + RunFailedException.quote(line))
                                    .orElse("") + ".");
        } finally {
            process.destroyForcibly();
        }
    }

    private String identifier() {
        return prefix + "_model";
    }

    private String description() {
        int inputs = source.inputs.size();
        List<String> units = variables.stream()
                .map(Variable::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .map(unit -> "  <Unit name=" + quoted(unit) + "/>")
                .toList();
        List<String> declared = Lists.of(
                variables.size(),
                k -> "  <ScalarVariable name=" + quoted(variables.get(k).name) + " valueReference=\"" + k
                        + "\" causality=\"" + (k < inputs ? "input" : "output")
                        + "\" description=" + quoted(variables.get(k).description) + "><Real"
                        + (variables.get(k).unit.isEmpty() ? "" : " unit=" + quoted(variables.get(k).unit))
                        + (k < inputs ? " start=\"" + source.inputs.get(k).nominal() + "\"" : "")
                        + "/></ScalarVariable>");
        List<String> unknowns =
                Lists.of(variables.size() - inputs, k -> "  <Unknown index=\"" + (inputs + k + 1) + "\"/>");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<fmiModelDescription fmiVersion=\"2.0\" modelName="
                + quoted(source.study.name()) + " guid=\"" + guid
                + "\" generationTool=\"Sonde\" description=\"A model of a solver, from the study with the digest "
                + source.study.digest() + "\">\n"
                + "<CoSimulation modelIdentifier=\"" + identifier()
                + "\" canHandleVariableCommunicationStepSize=\"true\" canNotUseMemoryManagementFunctions=\"true\">\n"
                + element("SourceFiles", List.of("  <File name=\"fmu.c\"/>")) + "</CoSimulation>\n"
                + (units.isEmpty() ? "" : element("UnitDefinitions", units))
                + "<DefaultExperiment startTime=\"0\" stopTime=\"1\" stepSize=\"0.1\"/>\n"
                + element("ModelVariables", declared)
                + "<ModelStructure>\n" + element("Outputs", unknowns) + element("InitialUnknowns", unknowns)
                + "</ModelStructure>\n</fmiModelDescription>\n";
    }

    private static String element(String name, List<String> lines) {
        return "<" + name + ">\n" + String.join("\n", lines) + "\n</" + name + ">\n";
    }

    private static String quoted(String text) {
        return "\"" + Svg.escape(text) + "\"";
    }
}
