import type { EditPiece } from '@tscgen/core/internal';
import type { RegionRecord } from '../../manifest/edit-record';
import { recordedPiece, usesField } from '../code/unit';
import { disagreement, editFailed, ofKind, quoted } from '../job';
import { warnLeftBehind, warnOverruled, type EditJob } from '../job';
import { restoreAt, toLf } from '../lines';
import type { Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { findRegion, markersIn, type Region } from './markers';

export interface Fill {
  readonly name: string;
  readonly region: Region;
  readonly content: EditPiece;
}

export interface RegionPlan {
  readonly fills: Fill[];
  /** Regions that go back to what they held before. */
  readonly restores: Splice[];
  readonly records: RegionRecord[];
}

/** How a region holds some content: `loosely` if their layouts differ in a way that may have a meaning. */
export type Holding = 'fully' | 'loosely' | false;

export type Holds = (region: Region, content: EditPiece) => Holding;

export function planRegions(
  job: EditJob,
  text: string,
  holds: Holds,
): RegionPlan {
  const plan: RegionPlan = { fills: [], restores: [], records: [] };
  const markers = markersIn(text);
  const wanted = wantedRegions(job);
  const recorded = groupBy(ofKind(job.recorded, 'region'), ({ name }) => name);

  for (const name of new Set([...wanted.keys(), ...recorded.keys()])) {
    const content = wanted.get(name);
    const region = findRegion(job.file, text, markers, name);
    const subject = `The region '${name}'`;
    if (region instanceof Error) {
      if (content) throw region;
      job.warnings.push(
        `${subject} is no longer found, so it was not emptied.`,
      );
      continue;
    }
    const now = toLf(text.slice(region.start, region.end));
    const isBlank = now.trim() === '';
    const records = recorded.get(name) ?? [];
    const intact = records.find((record) =>
      holds(region, recordedPiece(record.content, record.uses)),
    );
    const old = intact ?? records[0];
    const mayWrite = intact !== undefined || job.force || (!old && isBlank);

    if (!content) {
      if (mayWrite) {
        job.discards ||= !intact && !isBlank;
        const was = restoreAt(text, region.start - 1, old!.was ?? '');
        plan.restores.push({ start: region.start, end: region.end, text: was });
      } else if (!isBlank) {
        warnLeftBehind(job, subject);
      }
      continue;
    }
    const was = old ? old.was : now;
    const record: RegionRecord = {
      kind: 'region',
      name,
      content: content.text,
      ...usesField(content.imports),
      ...(was ? { was } : {}),
    };
    const isRecorded =
      intact?.content === record.content &&
      `${intact.uses}` === `${record.uses}`;
    const holding = isRecorded ? 'fully' : holds(region, content);
    // A template that changes only its layout still has its way.
    if (holding === 'fully' || (holding && !intact)) {
      if (old) plan.records.push(record);
    } else if (mayWrite) {
      job.discards ||= !intact && !isBlank;
      plan.fills.push({ name, region, content });
      plan.records.push(record);
    } else if (old) {
      warnOverruled(job, subject);
      plan.records.push(old);
    } else {
      job.conflicts.push(`${subject} holds the hand-written ${quoted(now)}.`);
    }
  }
  return plan;
}

function wantedRegions({ file, edits }: EditJob): Map<string, EditPiece> {
  const wanted = new Map<string, EditPiece>();
  for (const [name, group] of groupBy(
    ofKind(edits, 'region'),
    (each) => each.name,
  )) {
    const { content, template } = group[0]!;
    const other = group.find(
      (each) => JSON.stringify(each.content) !== JSON.stringify(content),
    );
    if (other) {
      throw disagreement(file, `the region '${name}'`, [
        { template, wants: content.text },
        { template: other.template, wants: other.content.text },
      ]);
    }
    if (!/^\S+$/.test(name)) {
      throw editFailed(
        file,
        `The name of the region '${name}' is not one word.`,
        {
          hint: 'Use a name with no spaces, in the template and in both markers.',
        },
      );
    }
    const [marker] = markersIn(content.text);
    if (marker) {
      throw editFailed(
        file,
        `The content for the region '${name}' holds a marker.`,
        {
          details: [`It has 'tscgen:${marker.side} ${marker.name}'.`],
          hint: `Leave the markers out of what ${template ?? 'the template'} gives.`,
        },
      );
    }
    wanted.set(name, {
      ...content,
      text: content.text.replace(/\r\n?/g, '\n'),
    });
  }
  return wanted;
}
