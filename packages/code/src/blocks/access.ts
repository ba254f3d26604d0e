// Two corrections to Blockly, for learners who use the keyboard or a screen reader.
import * as Blockly from 'blockly/core';

type Candidate = { local: Blockly.Connection; neighbour: Blockly.Connection; distance: number };

/**
 * Blockly offers a block from the toolbox the place above the first block, so a sequence built by
 * keyboard would come out backwards. This offers the place inside it if that is empty, or below it.
 */
export function insertBelow(block: Blockly.Block): void {
  if (!(block instanceof Blockly.BlockSvg)) return;
  const strategy = block.getDragStrategy() as unknown as {
    getInitialCandidate(): Candidate | null;
  };
  const usual = strategy.getInitialCandidate.bind(strategy);
  strategy.getInitialCandidate = () => {
    const candidate = usual();
    if (candidate?.neighbour.type !== Blockly.ConnectionType.PREVIOUS_STATEMENT) return candidate;
    const focused = candidate.neighbour.getSourceBlock();
    const body = focused.inputList.find(
      (input) => input instanceof Blockly.inputs.StatementInput,
    )?.connection;
    const neighbour = body && !body.isConnected() ? body : focused.nextConnection!;
    return { local: block.previousConnection!, neighbour, distance: 0 };
  };
}

/** A block in the toolbox is one option of a list. Its parts are not there to be reached. */
class OptionInflater extends Blockly.BlockFlyoutInflater {
  override load(state: object, flyout: Blockly.IFlyout): Blockly.FlyoutItem {
    const item = super.load(state, flyout);
    const block = item.getElement() as Blockly.BlockSvg;
    block.getFocusableElement().removeAttribute('aria-owns');
    for (const part of block.getChildren(false))
      part.getSvgRoot().setAttribute('aria-hidden', 'true');
    return item;
  }
}

export function offerBlocksAsOptions(): void {
  Blockly.registry.register(Blockly.registry.Type.FLYOUT_INFLATER, 'block', OptionInflater, true);
}
