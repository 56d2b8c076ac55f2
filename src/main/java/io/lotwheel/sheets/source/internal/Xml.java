package io.lotwheel.sheets.source.internal;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over XML that goes by local names, so that Strict and Transitional namespaces read alike. It follows no DTD. */
final class Xml implements AutoCloseable {

    /** As much as a cell of any spreadsheet holds. */
    static final int LONGEST_TEXT = 32_767;

    private static final int DEEPEST = 200;

    private final InputStream bytes;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream bytes) throws XMLStreamException {
        this.bytes = bytes;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        reader = factory.createXMLStreamReader(bytes);
    }

    int depth() {
        return depth;
    }

    /** Moves to the start of the next element. */
    boolean next() throws XMLStreamException {
        return nextWithin(-1);
    }

    /** Moves to the start of the next element inside the one at this depth, or else to that one's end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            if (step() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        int event = reader.next();
        depth += event == XMLStreamReader.START_ELEMENT ? 1 : event == XMLStreamReader.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("Nested too deeply");
        }
        return event;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty if the element has none of this name. Of two in different namespaces, the last counts. */
    String attribute(String name) {
        for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** All the text within the element, which is then at its end. */
    String text() throws XMLStreamException {
        return text(inner -> "");
    }

    /** The function gives what stands for the start of each inner element. */
    String text(Function<Xml, String> inner) throws XMLStreamException {
        var text = new StringBuilder();

        for (int own = depth; depth >= own; ) {
            int event = step();

            if (text.length() > LONGEST_TEXT) {
                continue;
            }
            if (event == XMLStreamReader.START_ELEMENT) {
                text.append(inner.apply(this));
            } else if (event == XMLStreamReader.CHARACTERS
                    || event == XMLStreamReader.CDATA
                    || event == XMLStreamReader.SPACE) {
                text.append(reader.getText());
            }
        }
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
