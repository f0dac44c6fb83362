package io.dicrotic.methods.regression;

/** A fitted map from features to outputs. Each kind is a record of plain numbers, so serving needs no learner's library. */
public interface Regression {
    double[] predict(double[] features);
}
