import { createTheme, type CSSVariablesResolver, type MantineThemeOverride } from '@mantine/core';

const closeButtonProps = { 'aria-label': 'Close' };
const overlayProps = { backgroundOpacity: 0.4 };
const describedBelow = { inputWrapperOrder: ['label', 'input', 'error', 'description'] };

/** Green, amber and red are kept for status; global.css defines them as tones. */
export const theme: MantineThemeOverride = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontFamilyMonospace: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.25rem' },
      h2: { fontSize: '1.125rem' },
      h3: { fontSize: '0.875rem' },
    },
  },
  black: '#171a21',
  primaryColor: 'accent',
  primaryShade: 6,
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  colors: {
    accent: [
      '#f1f3ff',
      '#e3e7fd',
      '#c6cdf9',
      '#a9b4f8',
      '#97a4f7',
      '#6676e6',
      '#4556d9',
      '#3948c0',
      '#303ca1',
      '#2a3482',
    ],
    red: [
      '#fef2f2',
      '#fde3e3',
      '#fbc9c9',
      '#f9a8a8',
      '#f98f8f',
      '#e5484d',
      '#c92a30',
      '#b02026',
      '#951c21',
      '#7a1a1e',
    ],
    gray: [
      '#f8f9fb',
      '#f1f2f6',
      '#e6e8ee',
      '#dcdfe7',
      '#cfd3dd',
      '#9aa1b1',
      '#5d6575',
      '#474e5c',
      '#30353f',
      '#1d2128',
    ],
    dark: [
      '#e4e6ec',
      '#c2c6d1',
      '#9ba2b1',
      '#6c7383',
      '#333844',
      '#262a34',
      '#1c1f27',
      '#14161c',
      '#0f1116',
      '#0a0b0f',
    ],
  },
  components: {
    ActionIcon: { defaultProps: { variant: 'subtle', color: 'gray' } },
    Anchor: { defaultProps: { inherit: true } },
    Button: { defaultProps: { size: 'xs', fz: 'sm', fw: 500 } },
    Drawer: { defaultProps: { closeButtonProps, overlayProps, position: 'right' } },
    InputWrapper: { defaultProps: describedBelow },
    Modal: {
      defaultProps: { closeButtonProps, overlayProps, radius: 10, yOffset: 'var(--dialog-offset)' },
    },
    Notification: { defaultProps: { closeButtonProps } },
    NumberInput: { defaultProps: { hideControls: true, allowNegative: false } },
    Text: { defaultProps: { size: 'sm' } },
    Tooltip: {
      defaultProps: {
        openDelay: 250,
        fz: 'xs',
        maw: 320,
        multiline: true,
        events: { hover: true, focus: true, touch: true },
      },
    },
  },
});

/** Mantine's defaults for these fall short of WCAG contrast on our surfaces. */
export const cssVariablesResolver: CSSVariablesResolver = () => ({
  variables: {},
  light: { '--mantine-color-placeholder': '#6b7384' },
  dark: {
    '--mantine-color-placeholder': '#8b92a2',
    '--mantine-color-error': 'var(--mantine-color-red-4)',
  },
});
