"""Shows one page in Qt WebKit, and carries out the commands on its standard input.

Usage: qtwebkit.py STORAGE_FOLDER [PROXY_PORT]
"""

import json
import os
import sys

from PyQt5.QtCore import QPoint, QSocketNotifier, Qt, QUrl
from PyQt5.QtNetwork import QNetworkProxy
from PyQt5.QtTest import QTest
from PyQt5.QtWebKit import QWebSettings, qWebKitVersion
from PyQt5.QtWebKitWidgets import QWebPage, QWebView
from PyQt5.QtWidgets import QApplication

CLICK_ON_KEY = """addEventListener('keydown', function pick(event) {
  removeEventListener('keydown', pick, true);
  event.stopImmediatePropagation();
  document.querySelector(%s).click();
}, true)"""


class Page(QWebPage):
    """Answers each dialog at once, since one that stays open would block the page."""

    chosen = []

    def chooseFile(self, frame, suggestion):
        return self.chosen[0] if self.chosen else ""

    def supportsExtension(self, extension):
        return extension == QWebPage.ChooseMultipleFilesExtension

    def extension(self, extension, option=None, output=None):
        if not self.supportsExtension(extension):
            return False
        output.fileNames = self.chosen
        return True

    def javaScriptAlert(self, frame, message):
        pass

    def javaScriptConfirm(self, frame, message):
        return False

    def javaScriptPrompt(self, frame, message, suggestion):
        return False, ""

    def javaScriptConsoleMessage(self, message, line, source):
        pass

    def shouldInterruptJavaScript(self):
        return False


def open_page(url):
    view.load(QUrl(url))


def click(x, y):
    QTest.mouseClick(view, Qt.LeftButton, pos=QPoint(x, y))


def upload(selector, paths):
    page.chosen = paths
    # Only a person's gesture opens the dialog, so the input is clicked from within one.
    frame = page.mainFrame()
    frame.evaluateJavaScript(CLICK_ON_KEY % json.dumps(selector))
    QTest.keyClick(view, Qt.Key_F9)
    page.chosen = []


ACTIONS = {"open": open_page, "click": click, "upload": upload}


def obey():
    line = commands.readline()
    if not line:
        os._exit(0)
    command = json.loads(line)
    ACTIONS[command.pop("action")](**command)
    print("done", flush=True)


application = QApplication([])
QWebSettings.enablePersistentStorage(sys.argv[1])
if len(sys.argv) > 2:
    # Qt reaches loopback without its proxy.
    proxy = QNetworkProxy(QNetworkProxy.HttpProxy, "127.0.0.1", int(sys.argv[2]))
    QNetworkProxy.setApplicationProxy(proxy)
page = Page()
view = QWebView()
view.setPage(page)
view.resize(1280, 720)
view.show()

# Unbuffered, so that the notifier fires once for each line.
commands = open(0, "rb", buffering=0)
notifier = QSocketNotifier(0, QSocketNotifier.Read)
notifier.activated.connect(obey)
print("ready", qWebKitVersion(), flush=True)
application.exec_()
