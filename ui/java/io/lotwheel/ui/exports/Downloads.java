package io.lotwheel.ui.exports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.streams.DownloadEvent;
import com.vaadin.flow.server.streams.DownloadHandler;
import io.lotwheel.access.CurrentActor;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.catalog.Revision;
import io.lotwheel.exports.Download;
import io.lotwheel.exports.Exports;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.TableFormat;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Links to files. A file is made when its link is clicked, for the user as they are then. */
@Singleton
public class Downloads {
    private final Exports exports;
    private final CurrentActor current;

    Downloads(Exports exports, CurrentActor current) {
        this.exports = exports;
        this.current = current;
    }

    public Component template(long lineId, SheetKind kind) {
        return tables("Template", (actor, format) -> exports.template(actor, lineId, kind, format));
    }

    public Component products(long lineId) {
        return masterData(lineId, SheetKind.PRODUCTS);
    }

    public Component changeovers(long lineId) {
        return masterData(lineId, SheetKind.CHANGEOVERS);
    }

    public Component changeoverRules(long lineId) {
        return tables("Download the rules", (actor, format) -> exports.changeoverRules(actor, lineId, format));
    }

    public Component calendar(long lineId) {
        return masterData(lineId, SheetKind.CALENDAR);
    }

    private Component masterData(long lineId, SheetKind kind) {
        return tables("Download", (actor, format) -> exports.masterData(actor, lineId, null, kind, format));
    }

    /** The tables of a revision, which import again unchanged. */
    public Component revision(Revision revision) {
        Div links = Parts.stack();
        BiConsumer<String, SheetKind> add = (label, kind) -> links.add(tables(
                label,
                (actor, format) -> exports.masterData(actor, revision.lineId(), revision.number(), kind, format)));
        add.accept("Products", SheetKind.PRODUCTS);
        add.accept("Changeovers", SheetKind.CHANGEOVERS);
        if (revision.data().calendar() != null) {
            add.accept("Calendar", SheetKind.CALENDAR);
        }
        return links;
    }

    /** A schedule or a recovery plan. */
    public Component plan(long planId) {
        ZoneId zone = Formats.zone();
        Div links = tables("Download", (actor, format) -> exports.plan(actor, planId, new Exports.Form(format, null)));
        links.add(link("PDF to print", actor -> exports.printedPlan(actor, planId, zone)));
        return links;
    }

    public Component comparison(long beforeId, long afterId) {
        return tables(
                "Download",
                (actor, format) -> exports.comparison(actor, beforeId, afterId, new Exports.Form(format, null)));
    }

    public Component strategies(long solveId) {
        return tables("Download", (actor, format) -> exports.strategies(actor, solveId, format));
    }

    /** The filter is read at the click, with the page locked. */
    public Component audit(Supplier<AuditFilter> filter) {
        return tables("Download", (actor, format) -> exports.trail(actor, filter.get(), format));
    }

    /** A label, and a link for each format. */
    public Div tables(String label, BiFunction<Actor, TableFormat, Download> file) {
        return Parts.row(
                Parts.muted(label + ":"),
                link("Excel", actor -> file.apply(actor, TableFormat.XLSX)),
                link("CSV", actor -> file.apply(actor, TableFormat.CSV)));
    }

    public Anchor link(String text, Function<Actor, Download> file) {
        DownloadHandler handler = event -> send(event, file);
        return new Anchor(handler, text);
    }

    /** The page is locked while the file is chosen, but not while it is written. */
    private void send(DownloadEvent event, Function<Actor, Download> file) throws IOException {
        List<Download> allowed = new ArrayList<>();
        event.getUI().accessSynchronously(() -> {
            try {
                allowed.add(file.apply(current.get()));
            } catch (RuntimeException failure) {
                Parts.toast(Problems.words(failure));
            }
        });
        VaadinResponse response = event.getResponse();
        if (allowed.isEmpty()) {
            response.setStatus(Refusal.Kind.CONFLICT.status());
            return;
        }
        response.setContentType(allowed.get(0).mediaType());
        response.setHeader("Content-Disposition", allowed.get(0).disposition());
        response.setHeader("Cache-Control", "no-store");
        allowed.get(0).content().writeTo(event.getOutputStream());
    }
}
