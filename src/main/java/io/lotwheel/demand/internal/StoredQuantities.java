package io.lotwheel.demand.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The stored form of an import's figures, which every later release must read. It is a zlib stream of Java's
 * DataOutput: the format's number and the count of products, and for each product its code, its covered ranges (first
 * day since 1970, and length) and its figures (days since the figure before, length, and quantity), each list after its count.
 */
final class StoredQuantities {
    private static final int FORMAT = 1;

    private StoredQuantities() {}

    static byte[] write(DatedQuantities quantities) {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
            out.writeInt(FORMAT);
            out.writeInt(quantities.products().size());
            for (Map.Entry<String, Series> product : quantities.products().entrySet()) {
                out.writeUTF(product.getKey());
                write(product.getValue(), out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void write(Series series, DataOutputStream out) throws IOException {
        out.writeInt(series.covered().size());
        for (DateRange range : series.covered()) {
            out.writeInt((int) range.first().toEpochDay());
            out.writeInt(range.days());
        }
        out.writeInt(series.size());
        for (int i = 0; i < series.size(); i++) {
            out.writeInt(series.firstDay(i) - (i == 0 ? 0 : series.firstDay(i - 1)));
            out.writeByte(series.days(i));
            out.writeDouble(series.quantity(i));
        }
    }

    static DatedQuantities read(byte[] bytes) {
        try (var in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
            if (in.readInt() != FORMAT) {
                throw new IllegalStateException("These figures were stored by a later release");
            }
            Map<String, Series> products = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                products.put(in.readUTF(), series(in));
            }
            return new DatedQuantities(products);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Series series(DataInputStream in) throws IOException {
        List<DateRange> covered = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            covered.add(DateRange.of(LocalDate.ofEpochDay(in.readInt()), in.readInt()));
        }
        var series = new Series.Builder();
        int day = 0;
        for (int left = in.readInt(); left > 0; left--) {
            day += in.readInt();
            series.add(day, in.readByte(), in.readDouble());
        }
        return series.build(covered);
    }

    static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
