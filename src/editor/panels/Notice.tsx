import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useEffect } from 'react';
import { IconButton } from '../../viewport/IconButton';
import { notify, useNotice } from '../state/notices';

const SHOWN_MILLISECONDS = 12_000;

export function Notice() {
  const notice = useNotice();
  useEffect(() => {
    if (notice.text === undefined) return undefined;
    const timer = setTimeout(() => notify(undefined), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);

  if (notice.text === undefined) return null;
  return (
    <div className="notice popover" role="alert">
      {notice.isGood ? <CircleCheck className="good" /> : <CircleAlert />}
      <span>{notice.text}</span>
      <IconButton icon={X} label="Dismiss" onClick={() => notify(undefined)} />
    </div>
  );
}
