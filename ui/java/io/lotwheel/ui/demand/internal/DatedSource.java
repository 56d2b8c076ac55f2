package io.lotwheel.ui.demand.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Takes a file or pasted cells, and keeps them on disk until others replace them or the page is left. */
final class DatedSource extends Div {
    private final Runnable changed;
    private final Upload upload = new Upload((UploadHandler) this::receive);
    private final TextArea cells = new TextArea();
    private final Div choice = Parts.columns(upload, cells);
    private final Div chosen = Parts.row();
    private final ProblemBox problem = new ProblemBox();

    /** Set by the upload's own request, and taken by the page once the browser reports success. */
    private final AtomicReference<@Nullable DatedFile> received = new AtomicReference<>();

    private @Nullable DatedFile file;

    DatedSource(Runnable changed) {
        this.changed = changed;
        addClassNames("stack", "sheet-source");
        upload.setUploadButton(Parts.primary("Choose a file", () -> {}));
        upload.setDropLabel(new Span("or drop it here: CSV or a workbook, up to " + DatedFile.MOST_MEGABYTES + " MB"));
        upload.setMaxFiles(1);
        upload.setMaxFileSize(DatedFile.MOST_BYTES);
        upload.setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig(DatedFile.tooLarge().getMessage())
                        .setTooManyFiles("Choose one file at a time.")));
        upload.addFileRejectedListener(rejected -> problem.show(Refusal.badInput(rejected.getErrorMessage())));
        upload.getElement().addEventListener("upload-success", event -> problem.attempt(this::uploaded));
        cells.setAriaLabel("Pasted cells");
        cells.setPlaceholder("Or copy the cells in Excel, with their headers, and paste them here");
        cells.setValueChangeMode(ValueChangeMode.LAZY);
        cells.addValueChangeListener(change -> problem.attempt(() -> take(pasted(change.getValue()))));
        chosen.setVisible(false);
        add(choice, chosen, problem);
        addDetachListener(detach -> {
            discard(file);
            discard(received.getAndSet(null));
        });
    }

    Optional<DatedFile> file() {
        return Optional.ofNullable(file);
    }

    private static @Nullable DatedFile pasted(String text) {
        try {
            return text.isBlank()
                    ? null
                    : DatedFile.receive("the pasted cells", new ByteArrayInputStream(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void receive(UploadEvent event) throws IOException {
        discard(received.getAndSet(
                DatedFile.receive(Objects.toString(event.getFileName(), ""), event.getInputStream())));
    }

    private void uploaded() {
        upload.clearFileList();
        DatedFile arrived = received.getAndSet(null);
        if (arrived != null) {
            cells.clear();
            chosen.removeAll();
            chosen.add(Parts.span("name", arrived.name()), Parts.quiet("Choose another file", () -> {
                showChoice(true);
                take(null);
            }));
            showChoice(false);
            take(arrived);
        }
    }

    private void showChoice(boolean open) {
        choice.setVisible(open);
        chosen.setVisible(!open);
    }

    private void take(@Nullable DatedFile other) {
        discard(file);
        file = other;
        changed.run();
    }

    private static void discard(@Nullable DatedFile old) {
        if (old != null) {
            old.close();
        }
    }
}
