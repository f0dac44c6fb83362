package io.dicrotic.statistics.standards;

/** The grades of IEEE 1708 for cuffless devices, as papers that cite it give them. */
public final class Ieee1708 {
    private Ieee1708() {}

    /** From A to D, by the mean absolute difference in mmHg. */
    public static String grade(double meanAbsoluteError) {
        return meanAbsoluteError <= 5 ? "A" : meanAbsoluteError <= 6 ? "B" : meanAbsoluteError <= 7 ? "C" : "D";
    }
}
