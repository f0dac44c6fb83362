package io.dicrotic.signal;

import java.util.Arrays;

/** One channel's evenly spaced samples in its stored unit, NaN where missing. The array is shared: never change it. */
public record Waveform(Channel channel, double rateHz, float[] samples) {
    public static final double MIN_RATE_HZ = 0.001;
    public static final double MAX_RATE_HZ = 100_000;

    public Waveform {
        if (!(rateHz >= MIN_RATE_HZ && rateHz <= MAX_RATE_HZ)) {
            throw new InputException("The sampling rate of " + channel + " is " + rateHz
                    + " Hz. It must lie between 0.001 and 100,000 Hz.");
        }
    }

    public int length() {
        return samples.length;
    }

    public double durationSeconds() {
        return samples.length / rateHz;
    }

    /** The sample nearest to a time, counted from the start and held within 0 to {@link #length()}. */
    public int indexAt(double seconds) {
        return (int) Math.max(0, Math.min(samples.length, Math.round(seconds * rateHz)));
    }

    public Waveform slice(Span span) {
        return with(Arrays.copyOfRange(samples, indexAt(span.startSeconds()), indexAt(span.endSeconds())));
    }

    public Waveform with(float[] otherSamples) {
        return new Waveform(channel, rateHz, otherSamples);
    }
}
