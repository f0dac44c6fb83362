package io.dicrotic.cli.console;

import io.dicrotic.reporting.Text;
import java.util.Locale;
import me.tongfei.progressbar.ProgressBarRenderer;
import me.tongfei.progressbar.ProgressState;

/** A progress bar's line: the share, the bar, the time left and a detail, without the library's count of steps. */
final class BarText implements ProgressBarRenderer {
    private static final int CELLS = 20;

    @Override
    public String render(ProgressState state, int width) {
        double share = state.getNormalizedProgress();
        long elapsed = state.getTotalElapsed().toSeconds();
        int filled = (int) (share * CELLS);
        String time = share >= 0.02 && share < 1 && elapsed >= 3
                ? Text.duration(elapsed * (1 - share) / share) + " left"
                : Text.duration((double) elapsed);
        String line = String.format(
                Locale.ROOT,
                "%s %3d %% [%s%s] %s, %s",
                state.getTaskName(),
                (int) (100 * share),
                "=".repeat(filled),
                " ".repeat(CELLS - filled),
                time,
                state.getExtraMessage());
        return line.substring(0, Math.min(width, line.length()));
    }
}
