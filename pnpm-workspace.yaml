packages:
  - apps/*
  - packages/*

allowBuilds:
  # Install-time analytics that swagger-ui-dist pulls in.
  '@scarf/scarf': false
  # It carries its CPU build; the script only downloads CUDA libraries.
  onnxruntime-node: false
  # The script only prints advice about version ranges.
  protobufjs: false

permissions:
  '@copilotkit/aimock':
    skills: false
  '@tanstack/react-router':
    skills: false
