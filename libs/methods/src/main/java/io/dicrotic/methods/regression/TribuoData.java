package io.dicrotic.methods.regression;

import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Rows as Tribuo takes them. It orders features and outputs by name, so the names sort as their columns do. */
final class TribuoData {
    /** Held, since the logging system forgets the level of a logger that nobody refers to. */
    private static final Logger LOG = Logger.getLogger("org.tribuo");

    static {
        LOG.setLevel(Level.WARNING);
    }

    private TribuoData() {}

    /** With the outputs from {@code from}, up to but not including {@code to}. */
    static MutableDataset<Regressor> dataset(Rows rows, int from, int to) {
        RegressionFactory factory = new RegressionFactory();
        MutableDataset<Regressor> dataset =
                new MutableDataset<>(new SimpleDataSourceProvenance("rows", factory), factory);
        String[] features = names(rows.featureCount());
        String[] outputs = names(to - from);
        for (Rows.Row row : rows.all()) {
            dataset.add(new ArrayExample<>(
                    new Regressor(outputs, Arrays.copyOfRange(row.outputs(), from, to)), features, row.features()));
        }
        return dataset;
    }

    static String name(int column) {
        return String.valueOf(1_000_000 + column);
    }

    private static String[] names(int count) {
        return IntStream.range(0, count).mapToObj(TribuoData::name).toArray(String[]::new);
    }
}
