from uuid import uuid4

from django.db import models


def own_folder(_document, name):
    return f"{uuid4().hex}/{name}"


class Document(models.Model):
    kind = models.CharField(max_length=9, choices=[("bill", "Bill"), ("letter", "Letter")])
    file = models.FileField(upload_to=own_folder)
