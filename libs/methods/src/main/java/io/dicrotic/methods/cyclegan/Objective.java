package io.dicrotic.methods.cyclegan;

import io.dicrotic.methods.networks.Architecture;
import io.dicrotic.methods.networks.Layers;
import io.dicrotic.methods.networks.Losses;
import org.tensorflow.Operand;
import org.tensorflow.types.family.TFloating;

/**
 * The losses of a CycleGAN (Zhu et al., 2017) between an input domain X and a target domain Y.
 *
 * @param pairedWeight of an L1 term between each translation and its true partner; 0 in a pure CycleGAN
 */
public record Objective(
        Architecture generator,
        Architecture critic,
        double adversarialWeight,
        double cycleWeight,
        double pairedWeight) {
    /** The name of the generator from X to Y: the one that is served. */
    public static final String FORWARD = "generator/forward";

    static final String GENERATORS = "generator/";
    static final String CRITICS = "critic/";

    private static final String BACKWARD = GENERATORS + "backward";
    private static final String INPUT_CRITIC = CRITICS + "input";
    private static final String TARGET_CRITIC = CRITICS + "target";

    /** Both translations, the three terms unweighted, and their weighted sum. */
    record GeneratorLosses<T extends TFloating>(
            Operand<T> fakeX,
            Operand<T> fakeY,
            Operand<T> adversarial,
            Operand<T> cycle,
            Operand<T> paired,
            Operand<T> total) {}

    <T extends TFloating> GeneratorLosses<T> generatorLosses(Layers<T> layers, Operand<T> x, Operand<T> y) {
        Losses<T> losses = new Losses<>(layers);
        Operand<T> fakeY = generator.apply(layers, FORWARD, x);
        Operand<T> fakeX = generator.apply(layers, BACKWARD, y);
        // The non-saturating form of the log loss (Goodfellow et al., 2014).
        Operand<T> adversarial = losses.sum(
                losses.logReal(critic.apply(layers, TARGET_CRITIC, fakeY)),
                losses.logReal(critic.apply(layers, INPUT_CRITIC, fakeX)));
        Operand<T> cycle = losses.sum(
                losses.absolute(generator.apply(layers, BACKWARD, fakeY), x),
                losses.absolute(generator.apply(layers, FORWARD, fakeX), y));
        Operand<T> paired = losses.sum(losses.absolute(fakeY, y), losses.absolute(fakeX, x));
        Operand<T> unpaired =
                losses.sum(losses.times(adversarialWeight, adversarial), losses.times(cycleWeight, cycle));
        return new GeneratorLosses<>(
                fakeX,
                fakeY,
                adversarial,
                cycle,
                paired,
                pairedWeight > 0 ? losses.sum(unpaired, losses.times(pairedWeight, paired)) : unpaired);
    }

    /** Halved, as by Zhu et al., so that the critics learn more slowly than the generators. */
    <T extends TFloating> Operand<T> criticLoss(
            Layers<T> layers, Operand<T> x, Operand<T> y, Operand<T> fakeX, Operand<T> fakeY) {
        Losses<T> losses = new Losses<>(layers);
        return losses.times(
                0.5, losses.sum(tellApart(losses, INPUT_CRITIC, x, fakeX), tellApart(losses, TARGET_CRITIC, y, fakeY)));
    }

    private <T extends TFloating> Operand<T> tellApart(
            Losses<T> losses, String name, Operand<T> real, Operand<T> fake) {
        return losses.sum(
                losses.logReal(critic.apply(losses.layers(), name, real)),
                losses.logFake(critic.apply(losses.layers(), name, fake)));
    }
}
