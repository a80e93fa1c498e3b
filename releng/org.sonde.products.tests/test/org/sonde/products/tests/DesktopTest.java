package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The desktop product as a process, worked through its real window. */
class DesktopTest {
    private static final Path LAUNCHER =
            Product.ROOT.resolve("releng/org.sonde.products/target/products/org.sonde.desktop/linux/gtk/x86_64/sonde");

    @TempDir
    Path folder;

    @Test
    void closingTheWorkbenchMidStudyLetsTheSolverGoOnAndLosesNoRun() throws Exception {
        Files.writeString(folder.resolve("s.study.yaml"), """
            inputs: [{name: a, law: normal, mean: 0, sd: 1}]
            outputs: [{name: y}]
            solver:
              type: command
              command: [sh, -c, 'case $PWD in */s.sonde/runs/0004) echo $$ > pid; until [ -e gate ]; do sleep 0.1; done;; esac; echo {a}']
              read: {y: {regex: '(\\S+)'}}
            goal: {type: failure-probability, output: y, above: 2}
            """);
        Path pid = folder.resolve("s.sonde/runs/0004/pid");
        try (Desktop desktop = new Desktop(folder)) {
            Process workbench = desktop.start(LAUNCHER, "workbench", "s.study.yaml");
            desktop.focus("Sonde").pressUntil("ctrl+F11", () -> Files.exists(pid) && Files.size(pid) > 0);
            ProcessHandle solver = ProcessHandle.of(
                            Long.parseLong(Files.readString(pid).strip()))
                    .orElseThrow();
            desktop.xdotool("key", "alt+f", "sleep", "0.5", "key", "x");
            desktop.focus("A Study Is Running").pressUntil("Return", () -> !workbench.isAlive());
            assertEquals(0, workbench.exitValue());
            assertTrue(solver.isAlive());
            Files.createFile(pid.resolveSibling("gate"));
            assertEquals(List.of(), desktop.errors());
        }
        Product product = new Product(folder);
        assertEquals(
                List.of("state", "done", "done", "done", "pending"),
                product.start("export", "s.study.yaml")
                        .out()
                        .lines()
                        .map(line -> line.split(",")[1])
                        .toList());
        assertEquals(
                product.start("run", "s.study.yaml", "--dir", "whole").out(),
                product.start("run", "s.study.yaml").out());
        assertFalse(Files.exists(folder.resolve("s.sonde/runs/0004-2")));
    }

    @Test
    void case91TheWorkbenchTakesItsFolderFromDataAndComesBackThereAfterARestart() throws Exception {
        Path data = folder.resolve("my data");
        Supplier<List<ProcessHandle>> using = () -> ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").endsWith("java")
                        && process.info().commandLine().orElse("").contains(data.toString()))
                .toList();
        try (Desktop desktop = new Desktop(folder)) {
            Process first = desktop.start(LAUNCHER, "workbench", "-data", data);
            desktop.focus("Sonde");
            Product.waitUntil(() -> {
                desktop.xdotool("key", "alt+f", "sleep", "0.5", "key", "a");
                return first.waitFor(5, TimeUnit.SECONDS);
            });
            desktop.focus("Sonde");
            assertEquals(1, using.get().size());
            assertFalse(Files.exists(desktop.workspace()));
            for (ProcessHandle second : using.get()) {
                second.destroy();
                second.onExit().join();
            }
        }
    }

    /** The study's job and the views' jobs fit models at the same time, and none may wait for another. */
    @Test
    void theCantileverRunsWithTheViewsOpenOnOneThreadAndOnTwo() throws Exception {
        Product.require("ccx");
        List<String> results = new ArrayList<>();
        for (String threads : List.of("1", "2")) {
            Path own = Files.createDirectory(folder.resolve(threads));
            for (String file : List.of("cantilever.study.yaml", "beam.inp.tmpl")) {
                Files.copy(Product.ROOT.resolve("examples/cantilever").resolve(file), own.resolve(file));
            }
            Path journal = own.resolve("cantilever.sonde/journal.jsonl");
            Product product = new Product(own);
            try (Desktop desktop = new Desktop(own)) {
                desktop.start("env", "SONDE_THREADS=" + threads, LAUNCHER, "workbench", "cantilever.study.yaml");
                desktop.focus("Sonde").pressUntil("ctrl+F11", () -> Files.exists(journal));
                Product.waitUntil(() -> Files.readString(journal).contains("\"precise\":true"));
                Product.waitUntil(() -> !product.start("status", "cantilever.study.yaml", "--json")
                        .json()
                        .get("stopped")
                        .isNull());
                assertEquals(List.of(), desktop.errors());
            }
            JsonNode result =
                    product.start("status", "cantilever.study.yaml", "--json").json();
            assertEquals("converged", result.get("stopped").asText());
            assertEquals(1, result.get("estimate").asDouble() / 9.650e-4, 0.05);
            results.add(result.toString());
        }
        assertEquals(results.get(0), results.get(1));
    }

    @Test
    void withoutADisplayOrWithoutTheWorkbenchTheCommandSaysWhatToDo() throws Exception {
        Product desktop = new Product(folder, LAUNCHER);
        Product.Started blind = desktop.start(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""), "workbench");
        assertEquals(1, blind.code());
        assertTrue(blind.err().contains("needs a display"), blind.err());
        assertTrue(desktop.start("workbench", "--help").out().contains("SONDE_WORKSPACE"));

        Product.Started headless = new Product(folder).start("workbench");
        assertEquals(1, headless.code());
        assertTrue(headless.err().contains("has no workbench"), headless.err());
    }
}
