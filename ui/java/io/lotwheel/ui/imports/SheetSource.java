package io.lotwheel.ui.imports;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.source.SheetLimits;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Where a file is dropped or cells are pasted. Once there is a file, it shrinks to the file's name. */
final class SheetSource extends Div {
    private final Consumer<Optional<SheetFile>> listener;
    private final Upload upload = new Upload((UploadHandler) this::receive);
    private final TextArea cells = new TextArea();
    private final Div choice = Parts.columns(upload, cells);
    private final Div chosen = Parts.row();
    private final ProblemBox problem = new ProblemBox();

    /** Set by the upload's own request, and taken by the page once the browser reports success. */
    private final AtomicReference<Supplier<SheetFile>> received = new AtomicReference<>();

    SheetSource(Consumer<Optional<SheetFile>> listener) {
        this.listener = listener;
        addClassNames("stack", "sheet-source");
        upload.setUploadButton(Parts.primary("Choose a file", () -> {}));
        upload.setDropLabel(new Span("or drop it here: Excel, OpenDocument or CSV"));
        upload.setMaxFiles(1);
        upload.setMaxFileSize(SheetLimits.FILE_BYTES);
        upload.setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig(SheetLimits.fileTooLarge().getMessage())
                        .setTooManyFiles("Choose one file at a time.")));
        upload.addFileRejectedListener(rejected -> problem.show(Refusal.badInput(rejected.getErrorMessage())));
        upload.getElement().addEventListener("upload-success", event -> problem.attempt(this::uploaded));
        cells.setAriaLabel("Pasted cells");
        cells.setPlaceholder("Or copy the cells in Excel, with their headers, and paste them here");
        cells.setValueChangeMode(ValueChangeMode.EAGER);
        cells.addValueChangeListener(change -> problem.attempt(() -> listener.accept(
                Optional.of(change.getValue()).filter(text -> !text.isBlank()).map(SheetFile::pasted))));
        chosen.setVisible(false);
        add(choice, chosen, problem);
    }

    private void receive(UploadEvent event) throws IOException {
        try {
            SheetFile file = SheetFile.read(Objects.toString(event.getFileName(), ""), event.getInputStream());
            received.set(() -> file);
        } catch (Refusal tooLarge) {
            received.set(() -> {
                throw tooLarge;
            });
        }
    }

    private void uploaded() {
        upload.clearFileList();
        Supplier<SheetFile> arrived = received.getAndSet(null);
        if (arrived != null) {
            SheetFile file = arrived.get();
            cells.clear();
            chosen.removeAll();
            chosen.add(
                    Parts.span("name", file.name()), Parts.quiet("Choose another file", () -> offer(Optional.empty())));
            offer(Optional.of(file));
        }
    }

    private void offer(Optional<SheetFile> file) {
        choice.setVisible(file.isEmpty());
        chosen.setVisible(file.isPresent());
        listener.accept(file);
    }
}
