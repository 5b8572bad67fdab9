import type { Declaration } from '../runtime/declaration.ts';
import { averages } from './averages.ts';
import { continuous } from './continuous.ts';
import { correlations } from './correlation.ts';
import { counts } from './counts.ts';
import { discrete } from './discrete.ts';
import { forecasts } from './forecasts.ts';
import { frequencies } from './frequencies.ts';
import { inference } from './inference.ts';
import { normals } from './normal.ts';
import { order } from './order.ts';
import { regression } from './regression.ts';
import { sampling } from './sampling.ts';
import { spread } from './spread.ts';

export const statistical: Declaration[] = [
  ...counts,
  ...averages,
  ...order,
  ...frequencies,
  ...spread,
  ...correlations,
  ...regression,
  ...forecasts,
  ...normals,
  ...continuous,
  ...sampling,
  ...discrete,
  ...inference,
];
