import type { Code } from '../../../analysis/code';
import { type PropertyString, propertyStrings } from '../../../analysis/properties';
import { groupBy } from '../../../base/collections';
import { IDENTIFIER } from '../../../base/names';

// The handlers that a package's widgets name.

export const WIDGET_TYPES: readonly string[] =
  `Column Row Stack Wrap ScrollView Container Padding Center Expanded SizedBox Card Text Icon Image Divider
   CircularProgress LinearProgress Chip Button TextButton IconButton TextField Checkbox Switch Slider DropdownButton
   RadioGroup ListView GridView ListTile TabBar BottomNavBar AppBar`.split(/\s+/);

const HANDLER_KEYS = ['onPressed', 'onChanged', 'onTap', 'onLongPress', 'onDeleted'];

export const isHandlerKey = (key: string): boolean => HANDLER_KEYS.includes(key);

export const isInWidget = (string: PropertyString): boolean =>
  string.sibling('type').some((type) => WIDGET_TYPES.includes(type));

/** The widgets' handlers, by the name of the function. */
export function handlersIn({ modules }: Code): Map<string, PropertyString[]> {
  const all = [...modules]
    .filter(([{ text }]) => HANDLER_KEYS.some((key) => text.includes(key)))
    .flatMap(([script, module]) => [...propertyStrings(script, module, isHandlerKey)]);
  const named = all.filter((each) => isInWidget(each) && IDENTIFIER.test(each.text));
  return groupBy(
    named.sort((a, b) => a.start - b.start),
    ({ text }) => text,
  );
}
