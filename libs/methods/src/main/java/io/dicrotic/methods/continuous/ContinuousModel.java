package io.dicrotic.methods.continuous;

import io.dicrotic.methods.Estimate;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Task;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.filters.Gaps;
import io.dicrotic.signal.filters.Resampler;
import io.dicrotic.signal.quality.Flaw;
import io.dicrotic.signal.quality.Screening;
import io.dicrotic.signal.quality.Verdict;
import io.dicrotic.signal.spool.Scratch;
import io.dicrotic.signal.spool.Spool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What every model from one continuous pulse to one pressure does around its estimate: it screens the input, works at
 * one rate, returns to the input's time axis, and leaves refused stretches empty.
 */
public abstract class ContinuousModel implements Model {
    public static final double RATE_HZ = 125;

    private final Task task;

    protected ContinuousModel(Task task) {
        this.task = task;
    }

    public static void requirePulseToPressure(String method, Task task) {
        task.requireNoAttributes(method);
        if (task.inputs().size() != 1
                || task.targets().size() != 1
                || !task.inputs().get(0).quantity().isPulse()
                || task.targets().get(0).quantity() != Quantity.PRESSURE) {
            throw new InputException(
                    method
                            + " learns one pressure channel from one pulse channel, as in --input ppg@finger --target pressure@arterial-line.");
        }
    }

    /** A waveform without gaps at {@link #RATE_HZ}. */
    public static Waveform atWorkingRate(Waveform waveform) {
        return Resampler.toRate(Gaps.bridged(waveform), RATE_HZ);
    }

    /**
     * The pressure for each sample of an input {@link #atWorkingRate}.
     *
     * @param usable the windows that passed screening, in order; at least one
     */
    protected abstract float[] estimate(Waveform input, List<Span> usable);

    @Override
    public final Task task() {
        return task;
    }

    @Override
    public final Estimate predict(Recording recording) {
        if (recording.kind() == Kind.ONE_BEAT) {
            throw new InputException(
                    recording.name()
                            + " is one beat, but this model reads continuous recordings. Use a one-beat method, such as fourier-kernel.");
        }
        Waveform input = recording.waveform(task.inputs().get(0));
        Screening.requireRate(recording.name(), input);
        Screening screening = Screening.toTheEnd(List.of(input));
        // A short last window borrows from the one before, as its screening did.
        List<Span> usable = screening.usable().stream()
                .map(span -> new Span(Math.max(0, span.endSeconds() - Screening.WINDOW_SECONDS), span.endSeconds()))
                .toList();
        Channel target = task.targets().get(0);
        float[] pressure = usable.isEmpty()
                ? new float[input.length()]
                : Resampler.toRate(
                                new Waveform(target, RATE_HZ, estimate(atWorkingRate(input), usable)),
                                input.rateHz(),
                                input.length())
                        .samples();
        List<Verdict> refused = refusals(screening, input);
        for (Verdict stretch : refused) {
            Arrays.fill(
                    pressure,
                    input.indexAt(stretch.span().startSeconds()),
                    input.indexAt(stretch.span().endSeconds()),
                    Float.NaN);
        }
        return new Estimate(recording.with(List.of(new Waveform(target, input.rateHz(), pressure))), refused);
    }

    @Override
    public final Estimate predict(Recording recording, Scratch scratch) {
        Waveform input = recording.waveform(task.inputs().get(0));
        Screening.requireRate(recording.name(), input);
        Spool pressure = scratch.spool();
        List<Verdict> refused = new ArrayList<>();
        for (Stretch stretch : Stretch.covering(input)) {
            Estimate part = predict(recording.with(List.of(stretch.withMargins())));
            pressure.add(stretch.core(part.waves().waveforms().get(0)));
            part.refused().forEach(refusal -> stretch.core(refusal).ifPresent(inside -> extend(refused, inside)));
        }
        return new Estimate(
                recording.with(List.of(new Waveform(task.targets().get(0), input.rateHz(), pressure))), refused);
    }

    /** The rejected windows, and the short gaps inside usable ones. */
    private static List<Verdict> refusals(Screening screening, Waveform input) {
        List<Verdict> refused = new ArrayList<>();
        for (Verdict window : screening.windows()) {
            if (!window.usable()) {
                extend(refused, window);
                continue;
            }
            for (int i = input.indexAt(window.span().startSeconds());
                    i < input.indexAt(window.span().endSeconds());
                    i++) {
                if (Float.isNaN(input.samples()[i])) {
                    extend(refused, new Verdict(new Span(i / input.rateHz(), (i + 1) / input.rateHz()), 0, Flaw.GAP));
                }
            }
        }
        return refused;
    }

    /** Joins a stretch to the last one if it follows on for the same reason. */
    private static void extend(List<Verdict> refused, Verdict next) {
        Verdict last = refused.isEmpty() ? null : refused.get(refused.size() - 1);
        if (last != null
                && last.flaw() == next.flaw()
                && last.span().endSeconds() >= next.span().startSeconds()) {
            refused.set(
                    refused.size() - 1,
                    new Verdict(new Span(last.span().startSeconds(), next.span().endSeconds()), 0, next.flaw()));
        } else {
            refused.add(next);
        }
    }
}
