import type { Format } from '../core/format';
import { archbase } from './archbase';
import { geogram } from './geogram';
import { int } from './int';
import { tlfsuite } from './tlfsuite';
import { weft } from './weft';

export const formats: readonly Format[] = [archbase, geogram, int, tlfsuite, weft];
