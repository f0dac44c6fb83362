// The fields of the REST resources that the dashboard reads. docs/openapi.yaml has them all.

type State = 'queued' | 'running' | 'succeeded' | 'failed' | 'cancelled';

interface Quality {
  windows: number;
  usable: number;
  beats: number;
  rejected: Record<string, number>;
}

interface SimulationRequest {
  name: string;
  design: string;
}

interface Simulation {
  id: number;
  state: State;
  request: SimulationRequest;
  done: number;
  total: number;
  error?: string;
}

interface Dataset {
  licence?: string;
  simulation?: SimulationRequest;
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
  split: { hash: string; train: number; validation: number; test: number; folds: number; testWhere?: string };
  studies: string[];
  trials?: number;
  from?: { model: string; version: number };
  productVersion: string;
}

interface Trial {
  number: number;
  runId: number;
  state: State;
  settings: Record<string, string>;
  share: number;
  validationError?: number;
}

interface Sweep {
  measure: string;
  varied: string[];
  trials: Trial[];
  winner?: number;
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
  point?: string;
  trial?: number;
  checkpointStep?: number;
  sweep?: Sweep;
  children: { id: number; fold?: number; point?: string; trial?: number }[];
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

interface Limits {
  meanError: number;
  lowerLimit?: number;
  upperLimit?: number;
}

interface Measure extends Limits {
  mae: number;
  rmse: number;
  errorSd?: number;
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

interface WaveError {
  rmse: number;
  mae: number;
  shapeR: number;
  nrmse: number;
  firstDerivativeNrmse: number;
  secondDerivativeNrmse: number;
}

interface Feature extends Limits {
  meanReference: number;
  mae: number;
  rmse: number;
  r?: number;
  r2?: number;
}

interface TestResult {
  statistic: number;
  adjustedP: number;
}

interface Study {
  name: string;
  points: { value: number; wave: WaveError }[];
}

interface Overlay {
  rank: string;
  recording: string;
  rateHz: number;
  curves: { title: string; wave: number[]; firstDerivative: number[]; secondDerivative: number[] }[];
}

interface FeaturePair {
  reference: Record<string, number>;
  estimate: Record<string, number>;
}

interface WallEstimator {
  title: string;
  subjects: number;
  errors: Record<string, { mean: number; sd?: number }>;
  features: Record<string, Feature>;
}

interface Loop {
  strain: number[];
  pressure: number[];
  modulus: number;
}

interface ElasticityScores {
  site: string;
  estimators: WallEstimator[];
  training?: WallEstimator;
  beats: FeaturePair[];
  loops: { rank: string; recording: string; reference: Loop; estimate: Loop }[];
}

interface BeatScores {
  target: string;
  unit: string;
  estimators: { title: string; wave: WaveError; features: Record<string, Feature> }[];
  differences: { measure: string; levene?: TestResult; kruskalWallis?: TestResult }[];
  byConstruction: string[];
  studies: Study[];
  beats: (FeaturePair & { recording: string; rmse: number })[];
  overlays: Overlay[];
}

interface Fit extends Limits {
  slope?: number;
  intercept?: number;
  r?: number;
  p?: number;
  rmse: number;
  nrmse?: number;
}

interface AttributeEstimator {
  id: string;
  title: string;
  subjects: number;
  fit: Fit;
  noisyTargets?: Fit;
  trainingRmse?: number;
}

interface AttributeStudy {
  name: string;
  estimators: AttributeEstimator[];
}

interface AttributeScores {
  target: string;
  unit: string;
  noise: number;
  reference: { mean: number; sd: number; lowest: number; highest: number };
  estimators: AttributeEstimator[];
  importance: { input: string; rise: number; sd: number; repeats: number }[];
  studies: AttributeStudy[];
  pairs: { reference: number; estimate: number }[];
}

interface Subject {
  id: string;
  attributes: Partial<Record<string, number>>;
}

interface Figure {
  value: number;
  low?: number;
  high?: number;
}

interface Contrast {
  firstMae: number;
  secondMae: number;
  difference: Figure;
}

interface Finding {
  title: string;
  unit: string;
  primary: boolean;
  estimators: {
    title: string;
    subjects: number;
    mae: Figure;
    modelAgainstIt?: Contrast;
    intervals?: { coverage: Figure; width: number };
  }[];
  standards?: { bhsGrade: string; isoCriterion1: boolean; isoCriterion2: boolean; ieee1708Grade: string };
  tracking?: { slope?: number; large?: { windows: number; sameDirection: number; againstHolding: Contrast } };
}

interface Results {
  verdict: string;
  warnings: string[];
  findings: Finding[];
  kind: string;
  testWhere?: string;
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
  targets: BeatScores[];
  elasticity: ElasticityScores[];
  attributes: AttributeScores[];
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
  headline?: {
    subjects: number;
    sbpMae?: number;
    dbpMae?: number;
    shapeR?: number;
    r?: number;
    rmse?: number;
    unit?: string;
  };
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
