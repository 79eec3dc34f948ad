"""Django's admin for one model with a file, on a new database."""
import sys
import tempfile

import django
from django.conf import settings
from django.core.management import call_command

folder = tempfile.mkdtemp(dir=".")
contrib = ["admin", "auth", "contenttypes", "sessions", "messages", "staticfiles"]
settings.configure(
    DEBUG=True,
    SECRET_KEY="for tests only",
    ROOT_URLCONF="library.urls",
    INSTALLED_APPS=[f"django.contrib.{name}" for name in contrib] + ["library"],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
    ],
    TEMPLATES=[{
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": [
            "django.template.context_processors.request",
            "django.contrib.auth.context_processors.auth",
            "django.contrib.messages.context_processors.messages",
        ]},
    }],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{folder}/db"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    STATIC_URL="/static/",
    MEDIA_URL="/media/",
    MEDIA_ROOT=folder,
)
django.setup()
call_command("migrate", run_syncdb=True, verbosity=0)
django.contrib.auth.get_user_model().objects.create_superuser("ada", password="test")
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", use_reloader=False)
