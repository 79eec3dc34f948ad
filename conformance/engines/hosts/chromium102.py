"""Shows one page in Qt WebEngine, which is driven over DevTools, and reports its downloads.

Usage: chromium102.py PROFILE_FOLDER DOWNLOAD_FOLDER
"""

import json
import os
import sys

from PyQt6.QtCore import QUrl
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile, qWebEngineChromiumVersion
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication


class Page(QWebEnginePage):
    """Answers each dialog at once, since one that stays open would block the page."""

    def chooseFiles(self, mode, suggestions, types):
        return []

    def createWindow(self, kind):
        return Page(profile, self)

    def javaScriptAlert(self, origin, message):
        pass

    def javaScriptConfirm(self, origin, message):
        return False

    def javaScriptPrompt(self, origin, message, suggestion):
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


def announce():
    view.loadFinished.disconnect(announce)
    print("ready", qWebEngineChromiumVersion(), flush=True)


application = QApplication(["blobwright"])
# A profile without a name is a private one, which keeps its storage in memory.
profile = QWebEngineProfile("blobwright")
profile.setPersistentStoragePath(sys.argv[1])
profile.setDownloadPath(sys.argv[2])
profile.downloadRequested.connect(accept)
page = Page(profile)
view = QWebEngineView()
view.setPage(page)
view.resize(1280, 720)
view.show()
view.loadFinished.connect(announce)
view.load(QUrl("about:blank"))
application.exec()
