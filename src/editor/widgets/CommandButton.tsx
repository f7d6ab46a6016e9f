import { COMMANDS, type Command, type CommandName } from '../commands';

/** `text` is shown beside the icon, for the few that deserve the room. */
export function CommandButton({
  name,
  text,
  isOn,
}: {
  name: CommandName;
  text?: string;
  isOn?: boolean;
}) {
  const { title, icon: Icon, keys, run }: Command = COMMANDS[name];
  return (
    <button
      className={text ? undefined : 'icon'}
      aria-label={text ?? title}
      aria-pressed={isOn}
      title={keys ? `${title} (${keys[0]})` : title}
      onClick={() => void run()}
    >
      {Icon && <Icon />} {text}
    </button>
  );
}
