apiVersion: v2
name: narrows
description: A REST path-planning service for mobile robots
type: application
version: 0.1.0
appVersion: 0.1.0
