packages:
  - apps/*
  - packages/*

allowBuilds:
  # Install-time analytics that swagger-ui-dist pulls in.
  '@scarf/scarf': false

permissions:
  '@copilotkit/aimock':
    skills: false
  '@tanstack/react-router':
    skills: false
