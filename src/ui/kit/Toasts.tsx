import { CircleAlert, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './Button';
import { dismissToast, type Toast, useToastHost, useToasts } from './toast';
import './toasts.css';

function ToastView({ id, message, tone, action, stays = tone === 'error' }: Toast): ReactElement {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || stays) return;
    const timer = setTimeout(() => dismissToast(id), action ? 10_000 : 4000);
    return () => clearTimeout(timer);
  }, [id, held, stays, action]);
  return (
    <div
      className="toast"
      role={tone === 'error' ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      {tone === 'error' && <CircleAlert aria-hidden />}
      <p>{message}</p>
      {action && (
        <Button
          size="small"
          onFocus={() => setHeld(true)}
          onClick={() => {
            dismissToast(id);
            action.onSelect();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" size="small" onClick={() => dismissToast(id)} />
    </div>
  );
}

export function Toasts(): ReactElement {
  const toasts = useToasts();
  const host = useToastHost();
  const list = (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {toasts.map((shown) => (
        <ToastView key={shown.id} {...shown} />
      ))}
    </section>
  );
  return host ? createPortal(list, host) : list;
}
