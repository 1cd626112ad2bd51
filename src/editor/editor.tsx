import { type JSX, render } from "preact";
import { app, complain, listVoices, VIEWS } from "./app.js";
import "./editor.css";
import { Overlays } from "./overlays.js";
import { RecordView } from "./record/record-view.js";
import { showHelp } from "./song/dialogs.js";
import { openFirst } from "./song/documents.js";
import { openFile } from "./song/files.js";
import { SongView } from "./song/song-view.js";
import { useStore } from "./store.js";
import { VoiceView } from "./voice/voice-view.js";

function Editor(): JSX.Element {
  const { view, toast, builtShare } = useStore(app);
  const View = { Song: SongView, Voice: VoiceView, Record: RecordView }[view];
  return (
    <>
      <nav>
        <strong>Cantilena</strong>
        {VIEWS.map((name) => (
          <button type="button" key={name} aria-current={name === view} onClick={() => app.set({ view: name })}>
            {name}
          </button>
        ))}
        {builtShare !== undefined && <progress aria-label="Building the voice" value={builtShare} />}
        <button type="button" class="help" onClick={showHelp}>
          Help
        </button>
      </nav>
      <View />
      <Overlays />
      {toast && (
        <p role={toast.bad ? "alert" : "status"} class={`toast ${toast.bad ? "error" : ""}`}>
          {toast.text}
          <button type="button" aria-label="Dismiss" onClick={() => app.set({ toast: undefined })}>
            ×
          </button>
        </p>
      )}
    </>
  );
}

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file) openFile(file).catch(complain);
});
// A button that was clicked would keep the keys, and Space would press it again.
addEventListener(
  "click",
  ({ detail }) => detail > 0 && document.activeElement instanceof HTMLButtonElement && document.activeElement.blur(),
);

Promise.all([listVoices(), openFirst()])
  .catch(complain)
  .finally(() => render(<Editor />, document.body));
