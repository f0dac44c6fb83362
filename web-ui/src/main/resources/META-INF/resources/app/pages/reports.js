import { list } from '../api.js';
import { badge, link, listing, table } from '../parts/blocks.js';
import { fixed, isUnderWay, time } from '../parts/format.js';

/** @type {Page} */
export const reportsPage = () => async () => {
  /** @type {AccuracyReport[]} */
  const reports = await list('/reports');
  const rows = table(reports, [
    ['Version', (report) => link('reports', report.id, `${report.model}:${report.version}`)],
    ['State', (report) => badge(report.state)],
    ['Dataset', (report) => link('datasets', report.dataset)],
    ['Protocol', (report) => report.protocol],
    ['Subjects', (report) => fixed(report.headline?.subjects, 0), 'numeric'],
    ['SBP MAE, mmHg', (report) => fixed(report.headline?.sbpMae, 2), 'numeric'],
    ['DBP MAE, mmHg', (report) => fixed(report.headline?.dbpMae, 2), 'numeric'],
    ['RMSE', ({ headline }) => `${headline?.rmse?.toPrecision(3) ?? '–'} ${headline?.unit ?? ''}`, 'numeric'],
    ['r', ({ headline }) => fixed(headline?.shapeR ?? headline?.r, 3), 'numeric'],
    ['Made', (report) => time(report.createdAt)],
  ]);
  return {
    title: 'Reports',
    content: listing('Reports', rows, reports.length === 0 && './dicrotic train MODEL --dataset NAME'),
    live: reports.some((report) => isUnderWay(report.state)),
  };
};
