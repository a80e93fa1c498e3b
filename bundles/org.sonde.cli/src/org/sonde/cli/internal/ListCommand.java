package org.sonde.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.sonde.options.BadInputException;
import org.sonde.options.Contribution;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.catalog.ExtensionPoint;
import org.sonde.study.text.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code sonde list}. */
@Command(
        name = "list",
        description = "List the installed goals, criteria, kernels, solvers and launchers, with their options.")
final class ListCommand implements Callable<Integer> {
    private final Console console;
    private final Catalog catalog = Catalog.installed();

    @CommandLine.Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private record Listed(String id, String bundle, Contribution contribution) {}

    ListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Map<String, List<Listed>> installed = new LinkedHashMap<>();
        ExtensionPoint.ALL.forEach(point -> installed.put(point.plural(), load(point)));
        if (json) {
            Map<String, Object> object = new LinkedHashMap<>();
            installed.forEach((kind, listed) ->
                    object.put(kind, listed.stream().map(ListCommand::json).toList()));
            console.out().println(Json.write(object));
        } else {
            installed.forEach(this::print);
        }
        return Sonde.DONE;
    }

    /** One broken bundle does not hide the others. */
    private List<Listed> load(ExtensionPoint<?> point) {
        List<Listed> listed = new ArrayList<>();
        for (String id : catalog.ids(point)) {
            try {
                listed.add(new Listed(
                        id, catalog.bundle(point, id), catalog.load(point, new Located<>(id, Place.NOWHERE))));
            } catch (BadInputException broken) {
                console.err().println(broken.getMessage());
            }
        }
        return listed;
    }

    private void print(String kind, List<Listed> listed) {
        console.out().println(kind);
        for (Listed each : listed) {
            console.out().println("  " + each.id() + ": " + each.contribution().summary());
            print(each.contribution().options(), "      ");
        }
    }

    private void print(List<Option<?>> options, String indent) {
        for (Option<?> option : options) {
            String need = option.required()
                    ? "; required"
                    : option.fallback().map(value -> "; default " + value).orElse("");
            console.out().println(indent + option.name() + " (" + option.type().description() + need + ")");
            console.out().println(indent + "  " + option.help());
            print(option.type().members(), indent + "    ");
        }
    }

    private static Map<String, Object> json(Listed listed) {
        return Json.object(
                "id",
                listed.id(),
                "bundle",
                listed.bundle(),
                "summary",
                listed.contribution().summary(),
                "options",
                json(listed.contribution().options()));
    }

    private static List<Map<String, Object>> json(List<Option<?>> options) {
        return options.stream()
                .map(option -> Json.object(
                        "name",
                        option.name(),
                        "type",
                        option.type().description(),
                        "required",
                        option.required(),
                        "default",
                        option.fallback(),
                        "help",
                        option.help(),
                        "options",
                        json(option.type().members())))
                .toList();
    }
}
