package org.sonde.products.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An OpenSSH server on loopback, whose folder for runs Sonde's own process cannot see. */
record FarHost(Path server, Path folder) implements Closeable {
    static FarHost in(Path parent) throws IOException {
        Product.require("openssh-server", Files.exists(Path.of("/usr/sbin/sshd")));
        return new FarHost(parent.resolve("server"), Files.createDirectories(parent.resolve("far")));
    }

    void control(String action) throws IOException, InterruptedException {
        Product.call(Product.ROOT.resolve(".ci/sshd-local"), action, server);
    }

    /** Ends the connections, and returns whether there was one. */
    boolean cut() throws IOException, InterruptedException {
        boolean connected = ProcessHandle.of(
                        Long.parseLong(Files.readString(server.resolve("pid")).strip()))
                .stream()
                .flatMap(ProcessHandle::children)
                .findAny()
                .isPresent();
        control("cut");
        return connected;
    }

    /** The launcher's keys, but for its type and its host, which is "far". */
    String keys() {
        return "folder: '" + folder + "', ssh: [ssh, -F, '" + server + "/config']";
    }

    /**
     * The product, started so that an empty file system covers the far folder. {@code before} is shell text that comes
     * before that command.
     */
    Product hiddenFrom(Product product, String before) throws IOException {
        Path script =
                Files.writeString(folder.resolveSibling("sonde"), """
                #!/bin/bash
                exec %s unshare --map-root-user --mount sh -c 'mount -t tmpfs -o ro none "$0" && exec "$@"' '%s' '%s' "$@"
                """.formatted(before, folder, product.launcher()));
        assertTrue(script.toFile().setExecutable(true));
        return new Product(product.folder(), script);
    }

    /** Shell text that starts the server, and then runs the command that follows. For use within a namespace. */
    String starting() {
        return "bash -c '\"$0\" start \"$1\" && shift && exec \"$@\"' '" + Product.ROOT.resolve(".ci/sshd-local")
                + "' '" + server + "'";
    }

    void assertSolvedThere() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            assertTrue(files.filter(file -> file.endsWith("beam.sta")).count() >= 10);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            control("stop");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
