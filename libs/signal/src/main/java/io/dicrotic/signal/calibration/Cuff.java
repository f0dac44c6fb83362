package io.dicrotic.signal.calibration;

import io.dicrotic.signal.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cuff reading at the arm, in mmHg. */
public record Cuff(double systolic, double diastolic) {
    private static final Pattern FORM = Pattern.compile("(\\d+(?:\\.\\d+)?)/(\\d+(?:\\.\\d+)?)(?:@\\d+(?:\\.\\d+)?)?");

    public Cuff {
        if (!(diastolic >= 20 && systolic <= 300 && systolic - diastolic >= 5)) {
            throw new InputException("The cuff reading " + plain(systolic) + "/" + plain(diastolic)
                    + " must be SBP/DBP in mmHg: within 20 to 300, with SBP at least 5 above DBP.");
        }
    }

    /** From {@code SBP/DBP} or {@code SBP/DBP@SECONDS}. An averaged beat has no one time, so that is passed over. */
    public static Cuff parse(String text) {
        Matcher parts = FORM.matcher(text.replace(" ", ""));
        if (!parts.matches()) {
            throw new InputException("--cuff " + text + " is not SBP/DBP in mmHg, as in 120/80.");
        }
        return new Cuff(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)));
    }

    public static Cuff average(List<Cuff> readings) {
        return new Cuff(
                readings.stream().mapToDouble(Cuff::systolic).average().orElseThrow(),
                readings.stream().mapToDouble(Cuff::diastolic).average().orElseThrow());
    }

    private static String plain(double value) {
        return String.valueOf(value).replaceAll("\\.0$", "");
    }
}
