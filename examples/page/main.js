// Copy this folder into a project that has cantilena and vite installed, and run `npx vite page`.
import { openVoice, readScore, render, toWav } from "cantilena";
import voiceUrl from "cantilena/voices/starter-high.voice?url";

const [text, button, output] = document.querySelectorAll("textarea, button, output");
const player = document.body.appendChild(Object.assign(new Audio(), { controls: true }));
const voice = fetch(voiceUrl).then(async (response) => openVoice(new Uint8Array(await response.arrayBuffer())));

button.onclick = async () => {
  const messages = [];
  const options = { onWarning: (message) => messages.push(message) };
  try {
    const sound = await render(await readScore(text.value, options), await voice, options);
    player.src = URL.createObjectURL(new Blob([toWav(sound)], { type: "audio/wav" }));
    await player.play();
  } catch (error) {
    messages.push(error.message);
  }
  output.value = messages.join(" ") || "Sung.";
};
