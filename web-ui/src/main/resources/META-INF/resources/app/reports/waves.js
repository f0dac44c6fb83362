import { html } from '/vendor/lit-html/lit-html.js';
import { fixed, rounded, unitOfChannel } from '../parts/format.js';
import { href } from '../parts/links.js';
import { COLOURS, figure, INK } from '../plots/chart.js';
import { axisOf, timesOf } from '../plots/traces.js';
import { addressOf } from './agreement.js';

const CURVE_COLOURS = [INK, COLOURS[1], COLOURS[0]];

/**
 * @param {AccuracyReport} report
 * @param {Results} results
 */
export const excerptPlots = (report, { excerpts, recordings, target }) =>
  excerpts.map(({ rank, recording, startSeconds, rateHz, reference, estimate }) => {
    const x = timesOf(reference.length, startSeconds, 1 / rateHz);
    const r = recordings.find((scored) => scored.recording === recording)?.shapeR;
    const address = href(['datasets', report.dataset, 'recordings', recording], {
      from: startSeconds,
      report: report.id,
    });
    return figure(
      `The ${rank}`,
      {
        xLabel: 'Time, s',
        yLabel: axisOf(unitOfChannel(target)),
        legend: true,
        series: [
          { label: 'Reference', x, y: reference, colour: INK },
          { label: 'Estimate', x, y: estimate, colour: COLOURS[1] },
        ],
      },
      html`<a href=${address}>${recording}</a>, shape r = ${fixed(r, 2)}`,
    );
  });

/**
 * @param {Overlay} overlay
 * @param {'wave' | 'firstDerivative' | 'secondDerivative'} part
 * @param {string} yLabel
 * @returns {Chart}
 */
export const overlaid = ({ curves, rateHz }, part, yLabel) => ({
  xLabel: 'Time, s',
  yLabel,
  legend: true,
  series: curves.map((curve, i) => ({
    label: curve.title,
    x: timesOf(curve[part].length, 0, 1 / rateHz),
    y: curve[part],
    colour: CURVE_COLOURS[i],
  })),
});

/**
 * @param {AccuracyReport} report
 * @param {BeatScores} scores
 */
export const beatPlots = (report, { overlays, beats, unit }) =>
  overlays.map((overlay) => {
    const rmse = beats.find((beat) => beat.recording === overlay.recording)?.rmse;
    return figure(
      `The ${overlay.rank}`,
      overlaid(overlay, 'wave', axisOf(unit)),
      html`<a href=${addressOf(report, overlay)}>${overlay.recording}</a>, RMSE ${rounded(rmse)} ${unit}`,
    );
  });
