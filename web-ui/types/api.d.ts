// The fields of the REST resources that the dashboard reads. docs/openapi.yaml has them all.

type State = 'queued' | 'running' | 'succeeded' | 'failed' | 'cancelled';

interface Quality {
  windows: number;
  usable: number;
  beats: number;
  rejected: Record<string, number>;
}

interface Dataset {
  name: string;
  hash: string;
  kind: string;
  origin: string;
  createdAt: string;
  recordings: number;
  subjects: number;
  usableSubjects: number;
  durationSeconds: number;
  channels: Record<string, number>;
  attributes: string[];
  quality: Quality;
  notices: string[];
}

interface RecordingInfo {
  id: string;
  subject: string;
  durationSeconds: number;
  quality: Quality;
}

interface Provenance {
  dataset: string;
  datasetHash: string;
  method: string;
  input: string[];
  target: string[];
  preset: string;
  settings: Record<string, string>;
  seed: number;
  split: { hash: string; train: number; validation: number; test: number; folds: number };
  productVersion: string;
}

interface Run {
  id: number;
  state: State;
  model: string;
  experiment: string;
  priority: number;
  progress: number;
  step: number;
  totalSteps: number;
  parentId?: number;
  fold?: number;
  children: { id: number; fold?: number }[];
  device?: string;
  error?: string;
  createdAt: string;
  startedAt?: string;
  endedAt?: string;
  provenance: Provenance;
}

interface MetricPoint {
  sequence: number;
  name: string;
  step: number;
  value: number;
}

interface LogLine {
  sequence: number;
  time: string;
  message: string;
}

interface Measure {
  mae: number;
  rmse: number;
  meanError: number;
  errorSd?: number;
  lowerLimit?: number;
  upperLimit?: number;
  r?: number;
  p?: number;
  within5: number;
  within10: number;
  within15: number;
  bhsGrade: string;
}

interface Estimator {
  id: string;
  title: string;
  shapeR: number;
  measures: Partial<Record<string, Measure>>;
}

interface Comparison {
  id: string;
  title: string;
  explanation: string;
  subjects: number;
  windows: number;
  estimators: Estimator[];
}

interface Pressures {
  sbp: number;
  dbp: number;
  mean: number;
}

interface WindowPair {
  reference: Pressures;
  estimate: Pressures;
}

interface Excerpt {
  rank: string;
  recording: string;
  startSeconds: number;
  rateHz: number;
  reference: number[];
  estimate: number[];
}

interface Results {
  target: string;
  simulated: boolean;
  folds: number;
  coverage: {
    testSubjects: number;
    scoredSubjects: number;
    windows: number;
    scoredWindows: number;
    leftOut: Record<string, number>;
    recordingsLackingChannels: number;
  };
  notes: string[];
  comparisons: Comparison[];
  recordings: { recording: string; shapeR: number; windows: WindowPair[] }[];
  excerpts: Excerpt[];
}

interface AccuracyReport {
  id: number;
  state: State;
  model: string;
  version: number;
  runId: number;
  dataset: string;
  protocol: string;
  createdAt: string;
  error?: string;
  headline?: { subjects: number; sbpMae: number; dbpMae: number; shapeR: number };
  results?: Results;
}

/** What a page looks like now. A live one is loaded again every second. */
interface View {
  title: string;
  content: unknown;
  live?: boolean;
}

/** Opens a page. The function that it returns may keep what it has loaded between calls. */
type Page = (id: string) => () => Promise<View>;
