"""Shows pages in Qt WebEngine, which are driven over DevTools, and does what DevTools cannot do there.

Usage: chromium102.py PROFILE_FOLDER DOWNLOAD_FOLDER
"""

import json
import os
import sys

from PyQt6.QtCore import QSocketNotifier, QUrl
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile, QWebEngineSettings
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication


class Page(QWebEnginePage):
    def __init__(self, profile):
        super().__init__(profile)
        self.view = QWebEngineView()
        self.view.setPage(self)
        self.view.resize(1280, 720)
        self.view.show()
        self.windowCloseRequested.connect(self.close)
        # The pop-up blocker. The matrix's cases open windows without a click.
        can_open = QWebEngineSettings.WebAttribute.JavascriptCanOpenWindows
        self.settings().setAttribute(can_open, profile is stored_profile)
        pages.append(self)

    def createWindow(self, kind):
        return Page(self.profile())

    def close(self):
        pages.remove(self)
        self.view.deleteLater()
        self.deleteLater()

    def chooseFiles(self, mode, suggestions, types):
        return []

    def javaScriptAlert(self, origin, message):
        ask()

    def javaScriptConfirm(self, origin, message):
        return ask()[0]

    def javaScriptPrompt(self, origin, message, suggestion):
        return ask()


def ask():
    """Waits for the answer to a dialog. DevTools cannot give it: Qt stops the browser meanwhile."""
    print("dialog", flush=True)
    command = read_command()
    if command["action"] == "answer":
        return command["accept"], command.get("promptText", "")
    obey(command)
    return False, ""


def accept(download):
    """Qt would let two downloads of one name share a file, so each is stored under its number."""
    name = download.suggestedFileName()
    path = os.path.join(sys.argv[2], str(download.id()))

    def report(state):
        if state == download.DownloadState.DownloadCompleted:
            print("downloaded", json.dumps({"path": path, "name": name}), flush=True)

    # Qt takes a name such as ../a for a path.
    download.setDownloadDirectory(os.path.dirname(path))
    download.setDownloadFileName(os.path.basename(path))
    download.stateChanged.connect(report)
    download.accept()


def open_page(context):
    if context not in contexts:
        # A profile without a name is a private one, which keeps its storage in memory.
        contexts[context] = QWebEngineProfile()
    Page(contexts[context]).load(QUrl("about:blank"))


def close_context(context):
    profile = contexts.pop(context, None)
    for page in [page for page in pages if page.profile() is profile]:
        page.close()
    if profile:
        profile.deleteLater()


ACTIONS = {"open": open_page, "close": close_context}


def read_command():
    return json.loads(commands.readline() or os._exit(0))


def obey(command):
    # An answer may come for a dialog that has gone with its context.
    if command["action"] != "answer":
        ACTIONS[command["action"]](command["context"])


def announce():
    first.loadFinished.disconnect(announce)
    print("ready", flush=True)


application = QApplication(["blobwright"])
pages, contexts = [], {}
stored_profile = QWebEngineProfile("blobwright")
stored_profile.setPersistentStoragePath(sys.argv[1])
stored_profile.setDownloadPath(sys.argv[2])
stored_profile.downloadRequested.connect(accept)
first = Page(stored_profile)
first.loadFinished.connect(announce)
first.load(QUrl("about:blank"))

# Unbuffered, so that the notifier fires once for each line.
commands = open(0, "rb", buffering=0)
notifier = QSocketNotifier(0, QSocketNotifier.Type.Read)
notifier.activated.connect(lambda: obey(read_command()))
application.exec()
