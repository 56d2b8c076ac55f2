package io.lotwheel.release;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import io.lotwheel.cli.Main;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.planning.ScheduleDocument;
import io.lotwheel.recovery.RecoveryDocument;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.support.ApiRoute;
import io.lotwheel.support.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.ResponseStatus;
import picocli.CommandLine;

/** Gathers this build's surface: classes, routes, pages' addresses, commands, JSON and migrations. */
final class Surfaces {
    private Surfaces() {}

    static Surface ofThisBuild() throws IOException {
        Surface surface = new Surface();
        JavaSurface.addTo(surface, Compiled.CLASSES);
        addRoutes(surface, Compiled.CLASSES);
        addPages(surface);
        addCommand(surface, new CommandLine(new Main()));
        surface.add("printed schedule", JsonSurface.written("json", ScheduleDocument.class));
        surface.add("printed recovery", JsonSurface.written("json", RecoveryDocument.class));
        for (ReadOption option : ReadOption.values()) {
            surface.add("any import", "?" + option.parameter());
        }
        addMigrations(surface);
        return surface;
    }

    static void addRoutes(Surface surface, List<Class<?>> classes) {
        for (ApiRoute route : ApiRoute.in(classes)) {
            String subject = "route " + route.name();
            ResponseStatus status = route.method().getAnnotation(ResponseStatus.class);
            surface.add(subject, "status " + (status == null ? "as usual" : status.value()));
            route.query().forEach((name, type) -> surface.add(subject, JsonSurface.read("?" + name, type)));
            route.body().ifPresent(type -> surface.add(subject, JsonSurface.read("body", type)));
            surface.add(subject, JsonSurface.written("answer", route.method().getGenericReturnType()));
        }
    }

    static void addCommand(Surface surface, CommandLine command) {
        String subject = "command " + command.getCommandSpec().qualifiedName();
        surface.add(subject);
        command.getCommandSpec().options().forEach(option -> {
            for (String name : option.names()) {
                surface.add(subject, name + (option.arity().max() > 0 ? " VALUE" : ""));
                if (option.required()) {
                    surface.add(subject, Surface.DEMAND + name);
                }
            }
        });
        command.getCommandSpec()
                .positionalParameters()
                .forEach(parameter -> surface.add(subject, "argument " + parameter.index()));
        command.getSubcommands().values().forEach(below -> addCommand(surface, below));
    }

    /** People keep bookmarks, and mail holds links. */
    private static void addPages(Surface surface) {
        Compiled.CLASSES.stream()
                .flatMap(page -> Stream.concat(
                        Stream.ofNullable(page.getAnnotation(Route.class)).map(Route::value),
                        Arrays.stream(page.getAnnotationsByType(RouteAlias.class))
                                .map(RouteAlias::value)))
                .forEach(address -> surface.add("pages", "/" + address.replaceAll(":\\w+", "{}")));
    }

    private static void addMigrations(Surface surface) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("db-migrations"))) {
            for (Path file : files.toList()) {
                String text = String.join("\n", Files.readAllLines(file));
                surface.add("migration " + file.getFileName(), "SHA-256 " + Hashes.sha256(text));
            }
        }
    }
}
