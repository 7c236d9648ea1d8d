"""Certification over HTTP."""

from fastapi import APIRouter

router = APIRouter(prefix="/api/certifications", tags=["certification"])
