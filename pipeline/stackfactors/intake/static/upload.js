// Dropped files go to the server one by one, each as the body of a request.

export function acceptDrops({ visit, refusal, lost }) {
  const chooser = () => document.getElementById("files");

  async function send(files) {
    const input = chooser();
    const bar = input.parentElement.querySelector("progress");
    const id = document.getElementById("new-id")?.value ?? "";
    let links = { more: input.dataset.target };
    let refused = "";
    bar.hidden = false;
    try {
      for (const file of files) {
        const query = new URLSearchParams({ name: file.name, id });
        const { status, response } = await put(`${links.more}?${query}`, file, bar);
        if (status === 200) links = JSON.parse(response);
        else refused = response;
      }
    } catch {
      return lost();
    } finally {
      bar.hidden = true;
      input.value = "";
    }
    // With one file refused, the list of files shows which of the others came in.
    if (links.next) visit(refused ? links.more : links.next, { again: Boolean(refused) });
    if (refused) refusal(refused);
  }

  document.addEventListener("change", ({ target }) => {
    if (target === chooser() && target.files.length) send([...target.files]);
  });
  // Left alone, the browser would open a file that misses the mark in place of the page.
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      chooser()?.parentElement.classList.toggle("over", name === "dragover");
      if (name === "drop" && chooser()) send([...event.dataTransfer.files]);
    });
  }
}

// fetch tells nothing of an upload's progress.
function put(address, file, bar) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / (total || 1));
    request.onload = () => resolve(request);
    request.onerror = reject;
    request.open("PUT", address);
    request.send(file);
  });
}
