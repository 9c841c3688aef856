import { Button, type ButtonProps } from "@fluentui/react-components";
import { useRef, type ReactElement, type Ref } from "react";

interface FileButtonProps extends Pick<ButtonProps, "appearance" | "disabledFocusable" | "icon"> {
  readonly accept?: string;
  readonly multiple?: boolean;
  /** Hears of one file or more. */
  readonly onOpen: (files: File[]) => void;
  readonly buttonRef?: Ref<HTMLButtonElement>;
  readonly children: string;
}

/** A button that asks for files. */
export function FileButton({
  accept,
  multiple,
  onOpen,
  buttonRef,
  ...button
}: FileButtonProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  function onPicked(input: HTMLInputElement): void {
    if (input.files?.length) onOpen([...input.files]);
    // The same file may be chosen again once it is mended.
    input.value = "";
  }
  return (
    <>
      <Button {...button} ref={buttonRef} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        hidden
        {...{ accept, multiple }}
        onChange={({ target }) => onPicked(target)}
      />
    </>
  );
}
