from django.conf import settings
from django.conf.urls.static import static
from django.contrib import admin
from django.urls import path

from .models import Document

admin.site.register(Document)
urlpatterns = [path("admin/", admin.site.urls), *static("/media/", document_root=settings.MEDIA_ROOT)]
