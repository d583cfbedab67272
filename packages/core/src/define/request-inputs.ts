import { checkArguments } from '@tscgen/builders/internal';
import { currentFrame } from '../context/store';
import { InputLists } from '../expand/input-lists';
import { currentMountPoint } from '../job/caller';
import { topOf, type InputsRequest } from '../job/job';

/** Makes the `inputs()` method of a registration or a template. Each call gets a list of its own. */
export function inputsMethod<Item>(
  request: InputsRequest,
): () => Promise<Item[]> {
  return async function inputs() {
    checkArguments('inputs', arguments, 0, 'Filter the list that it gives.');
    const caller =
      currentMountPoint() ?? topOf(currentFrame(), new InputLists(true), '');
    return [...(await caller.inputSource.inputsFor(request, caller))] as Item[];
  };
}
